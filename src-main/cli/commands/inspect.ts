import { idOf } from '../../../src-shared/network';
import { ACTIVITY_TITLES } from '../../../src-shared/options/recipe-options';
import { highestOf } from '../../engine/cores/peel';
import type { FileFlags } from '../flags';
import { readGraphFile } from '../graph-file';
import { factLines, printResult } from '../terminal/output';
import { withFlags } from '../wording';

export default async function inspect(
  paths: string[],
  flags: FileFlags & { ids?: boolean },
): Promise<void> {
  const { network, coreness, source } = await readGraphFile(paths, flags);
  const { report } = source;
  const { vertexCount, edgeCount } = network.graph;
  const maxCoreness = highestOf(coreness);
  const columns = network.columns.map((column) => column.name);
  const ids = flags.ids
    ? Array.from({ length: vertexCount }, (_, vertex) => idOf(network.ids, vertex))
    : undefined;
  const json = {
    ...report,
    notes: report.notes.map(withFlags),
    recipe: source.recipe,
    vertices: vertexCount,
    edges: edgeCount,
    maxCoreness,
    columns,
    labelColumn: network.labelColumn,
    ids,
  };
  printResult(flags, json, () => [
    ...factLines([
      ['Format', report.format],
      ['Encoding', report.encoding],
      ['Time column', report.timeColumn],
      ['Active in a row', report.activity && ACTIVITY_TITLES[report.activity]],
      ['Members', vertexCount],
      ['Ties', edgeCount],
      ['Highest coreness', maxCoreness],
      ['Ties to oneself dropped', report.selfLoops],
      ['Repeated ties dropped', report.repeatedEdges],
      ['Rows skipped', report.skippedRows],
      ['Direction', report.directionIgnored ? 'ignored' : null],
      ['Weights', report.weightsIgnored ? 'ignored' : null],
      ['Columns', columns.join(', ') || null],
      ['Label', network.labelColumn],
    ]),
    ...(ids ? ['', 'Ids:', ...ids] : []),
  ]);
}
