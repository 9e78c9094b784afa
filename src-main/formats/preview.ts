import { InputError } from '../../src-shared/errors';
import type { ImportOptions, ImportPreview } from '../../src-shared/imports';
import { NetworkBuilder } from './build/network-builder';
import { Ambiguity, NotANetwork } from './messages';
import { readInto } from './readers';
import { Reading } from './reading';
import { review } from './review';
import { fileNameOf } from './source/file';

const EDGES_SHOWN = 20;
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
  for (const other of refusal?.cause instanceof Ambiguity ? refusal.cause.readings : []) {
    const tried = await startReading(path, { ...options, ...other.options });
    readings.push({ ...other, edges: tried.edges.slice(0, EDGES_OF_EACH_READING) });
  }
  const { detected, entries, sheets, shown, warnings, notes } = reading;
  return {
    detected,
    entries,
    sheets,
    ...(shown ?? { columns: ['source', 'target'], rows: edges }),
    problem: refusal?.message ?? null,
    readings,
    holdsMembers: refusal?.cause instanceof NotANetwork,
    warnings,
    notes: [...notes],
  };
}

async function startReading(
  path: string,
  options: ImportOptions,
): Promise<{ reading: Reading; edges: string[][]; refusal: InputError | null }> {
  const enough = new AbortController();
  const startedAt = performance.now();
  const reading: Reading = new Reading(options, {
    signal: enough.signal,
    onProgress() {
      const limit = builder.edges.length >= EDGES_SHOWN ? THOROUGH_MS : PATIENT_MS;
      if (reading.detected.format && performance.now() - startedAt > limit) enough.abort();
    },
  });
  let builder = new NetworkBuilder(reading);
  let refusal: InputError | null = null;
  try {
    await reading.run(fileNameOf(path), async () => {
      await readInto(builder, path, reading);
      builder = await review(builder, reading);
    });
  } catch (error) {
    if (error instanceof InputError) refusal = error;
    else if (error !== enough.signal.reason) throw error;
  }
  return { reading, edges: firstEdges(builder), refusal };
}

function firstEdges({ edges, ids }: NetworkBuilder): string[][] {
  const [pairs] = edges.chunks;
  return Array.from({ length: Math.min(EDGES_SHOWN, edges.length) }, (_, edge) => [
    ids.idAt(pairs[2 * edge]),
    ids.idAt(pairs[2 * edge + 1]),
  ]);
}
