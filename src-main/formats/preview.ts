import { chunk } from 'es-toolkit';
import { InputError } from '../../src-shared/errors';
import type {
  Alternative,
  ImportOptions,
  ImportPreview,
  RecipePreview,
} from '../../src-shared/imports';
import { Ambiguity, NotANetwork, NothingLeft } from './basics/messages';
import { Reading } from './basics/reading';
import { NetworkBuilder } from './graph/network-builder';
import { networkIn, tiesIn, withReading } from './read-network';
import { likelyTimeColumn } from './table/times/likely-column';
import { readInto } from './ties/read-ties';

const EDGES_SHOWN = 20;
const ENTRIES_OFFERED = 200;
const EDGES_OF_EACH_READING = 4;
/** Small files are read to the end, so that any problem shows before the import. */
const THOROUGH_MS = 500;
/** How long to look for the first edges of a file that lists a great many vertices first. */
const PATIENT_MS = 5000;

/** Starts to read a file just as the import would, and tells what it found. */
export async function previewImport(
  path: string,
  options: ImportOptions = {},
): Promise<ImportPreview> {
  const { reading, edges, refusal } = await startReading(path, options);
  const readings: ImportPreview['readings'] = [];
  for (const other of readingsOf(refusal)) {
    const tried = await startReading(path, { ...options, ...other.options });
    readings.push({ ...other, edges: tried.edges.slice(0, EDGES_OF_EACH_READING) });
  }
  const { detected, sheets, shown, notes } = reading;
  return {
    detected,
    entries: reading.entries.slice(0, ENTRIES_OFFERED),
    sheets,
    ...(shown ?? { columns: ['source', 'target'], rows: edges }),
    problem: refusal?.message ?? null,
    readings,
    holdsMembers: refusal?.cause instanceof NotANetwork,
    likelyTimeColumn: shown && likelyTimeColumn(shown, detected),
    notes: [...notes],
  };
}

/** Reads all of a file, and stores nothing. Where the recipe leaves no tie, the timeline shows why. */
export async function previewRecipe(path: string, options: ImportOptions): Promise<RecipePreview> {
  const enough = new AbortController();
  let reading = new Reading(options);
  // It is known when the phase of tying the members begins.
  const control = { signal: enough.signal, onProgress: () => reading.crowding && enough.abort() };
  try {
    const { network, report, timeline } = await withReading(path, options, control, (current) => {
      reading = current;
      return networkIn(path, reading);
    });
    const { vertexCount: vertices, edgeCount: edges } = network.graph;
    const outcome = { vertices, edges, rows: report.rows, activity: report.activity };
    return { timeline, outcome, problem: null, readings: [] };
  } catch (error) {
    const { ledger, crowding } = reading;
    if (crowding && error === enough.signal.reason)
      return { timeline: ledger.timeline(), crowding, outcome: null, problem: null, readings: [] };
    if (!(error instanceof InputError)) throw error;
    // A reading that broke off, or may have mistaken days for months, has no timeline to show.
    const timeline = error.cause instanceof NothingLeft ? ledger.timeline() : [];
    return { timeline, outcome: null, problem: error.message, readings: readingsOf(error) };
  }
}

function readingsOf(refusal: InputError | null): Alternative[] {
  return refusal?.cause instanceof Ambiguity ? refusal.cause.readings : [];
}

async function startReading(
  path: string,
  options: ImportOptions,
): Promise<{ reading: Reading; edges: string[][]; refusal: InputError | null }> {
  const enough = new AbortController();
  const startedAt = performance.now();
  let reading = new Reading(options);
  let builder = new NetworkBuilder(reading);
  let refusal: InputError | null = null;
  function onProgress(): void {
    const hasRows = reading.shown !== null || builder.edges.length >= EDGES_SHOWN;
    const limit = hasRows ? THOROUGH_MS : PATIENT_MS;
    if (reading.detected.format && performance.now() - startedAt > limit) enough.abort();
  }
  try {
    await withReading(path, options, { signal: enough.signal, onProgress }, async (current) => {
      [reading, builder] = [current, new NetworkBuilder(current)];
      await readInto(builder, path, reading);
      builder = (await tiesIn(builder, reading)).ties;
    });
  } catch (error) {
    if (error instanceof InputError) refusal = error;
    else if (error !== enough.signal.reason) throw error;
  }
  return { reading, edges: firstEdges(builder), refusal };
}

function firstEdges({ edges, ids }: NetworkBuilder): string[][] {
  const ends = Array.from(edges.chunks[0].subarray(0, 2 * EDGES_SHOWN), (slot) => ids.idAt(slot));
  return chunk(ends, 2);
}
