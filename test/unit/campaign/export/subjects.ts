import type { ExportSubject } from '../../../../src-main/campaign/export/subject';
import { peel } from '../../../../src-main/engine/cores/peel';
import { OPEN_CAMPAIGN } from '../../../../src-shared/campaign';
import type { Graph } from '../../../../src-shared/graph';
import { compareIds } from '../../../../src-shared/network';
import { OPEN_PLAN } from '../../../../src-shared/plan';
import { TextColumn } from '../../../../src-shared/text-column';
import { REPORT } from '../../../support/graphs';

export const ONE_THREAD = { count: 1, entry: null };

export const texts = (cells: readonly string[]) => TextColumn.from(cells.length, (at) => cells[at]);

/** The first of the columns is the label. */
export function subjectOf(
  graph: Graph,
  ids: readonly string[],
  anchors: number[],
  columns: Record<string, string[]> = {},
): ExportSubject {
  return {
    source: { name: 'Club', synthetic: false, report: REPORT, recipe: null },
    network: {
      graph,
      ids: texts(ids.toSorted(compareIds)),
      columns: Object.entries(columns).map(([name, cells]) => ({ name, cells: texts(cells) })),
      labelColumn: Object.keys(columns)[0] ?? null,
    },
    coreness: peel(graph).coreness,
    campaign: OPEN_CAMPAIGN,
    graph,
    plan: OPEN_PLAN,
    anchors,
    expectation: null,
    run: null,
  };
}
