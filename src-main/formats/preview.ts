import { basename } from 'node:path';
import { InputError } from '../../src-shared/errors';
import type { ImportOptions, ImportPreview } from '../../src-shared/imports';
import { NetworkBuilder } from './build/network-builder';
import { readInto } from './readers';
import { Reading } from './reading';

const EDGES_SHOWN = 20;
/** Small files are read to the end, so that any problem shows before the import. */
const THOROUGH_MS = 500;
/** How long to look for the first edges of a file that lists a great many vertices first. */
const PATIENT_MS = 5000;

/** Starts to read a file just as the import would, and tells what it found. */
export async function previewImport(
  path: string,
  options: ImportOptions = {},
): Promise<ImportPreview> {
  const enough = new AbortController();
  const startedAt = performance.now();
  const reading: Reading = new Reading(options, {
    signal: enough.signal,
    onProgress() {
      const limit = builder.edges.length >= EDGES_SHOWN ? THOROUGH_MS : PATIENT_MS;
      if (reading.detected.format && performance.now() - startedAt > limit) enough.abort();
    },
  });
  const builder = new NetworkBuilder(reading);

  let problem: string | null = null;
  try {
    await reading.run(basename(path), () => readInto(builder, path, reading));
  } catch (error) {
    if (error instanceof InputError) problem = error.message;
    else if (error !== enough.signal.reason) throw error;
  }
  const { detected, entries, sheets, shown } = reading;
  return { detected, entries, sheets, problem, ...(shown ?? firstEdges(builder)) };
}

function firstEdges({ edges, ids }: NetworkBuilder): Pick<ImportPreview, 'columns' | 'rows'> {
  const [pairs] = edges.chunks;
  const rows = Array.from({ length: Math.min(EDGES_SHOWN, edges.length) }, (_, edge) => [
    ids.idAt(pairs[2 * edge]),
    ids.idAt(pairs[2 * edge + 1]),
  ]);
  return { columns: ['source', 'target'], rows };
}
