import type { ImportOptions, ImportReport } from '../../src-shared/imports';
import type { Network } from '../../src-shared/network';
import { NetworkBuilder } from './build/network-builder';
import type { ReadControl } from './progress';
import { readInto } from './readers';
import { Reading } from './reading';
import { review } from './review';
import { fileNameOf } from './source/file';

export type { ReadControl };

/** Reads a graph file of any format. Whatever `options` leaves out is found from the content. */
export function readNetwork(
  path: string,
  options: ImportOptions = {},
  control: ReadControl = {},
): Promise<{ network: Network; report: ImportReport }> {
  const reading = new Reading(options, control);
  return reading.run(fileNameOf(path), async () => {
    const asWritten = new NetworkBuilder(reading);
    await readInto(asWritten, path, reading);
    const builder = await review(asWritten, reading);
    const warnings = reading.warnings.map(({ text }) => text);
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
      notes: [...warnings, ...reading.notes],
      warnings,
    };
    return { network, report };
  });
}
