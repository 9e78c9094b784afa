import { basename } from 'node:path';
import type { ImportOptions, ImportReport } from '../../src-shared/imports';
import type { Network } from '../../src-shared/network';
import { NetworkBuilder } from './build/network-builder';
import type { ReadControl } from './progress';
import { readInto } from './readers';
import { Reading } from './reading';

export type { ReadControl };

/** Reads a graph file of any format. Whatever `options` leaves out is found from the content. */
export function readNetwork(
  path: string,
  options: ImportOptions = {},
  control: ReadControl = {},
): Promise<{ network: Network; report: ImportReport }> {
  const reading = new Reading(options, control);
  return reading.run(basename(path), async () => {
    const builder = new NetworkBuilder(reading);
    await readInto(builder, path, reading);
    const { network, repeatedEdges } = await builder.finish();
    const report: ImportReport = {
      format: reading.detected.format ?? 'edgelist',
      encoding: reading.detected.encoding ?? null,
      selfLoops: builder.selfLoops,
      repeatedEdges,
      skippedRows: reading.skippedRows,
      skipped: reading.skipped.sort((a, b) => a.line - b.line),
      directionIgnored: reading.directionIgnored,
      weightsIgnored: reading.weightsIgnored,
      notes: [...reading.notes],
    };
    return { network, report };
  });
}
