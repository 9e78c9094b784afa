import type { Solution } from '../../src-shared/solution';
import { idOf } from '../../src-shared/vertex-ids';
import { flatRow, titleOf } from '../formats/export/member-table';
import type { NamedProblem } from '../jobs/campaign/named-problem';
import { anchorTable } from '../jobs/export/member-tables';
import { resultSentence } from '../jobs/export/subject';
import { tableLines } from './terminal/table';

export interface ListJson extends Omit<Solution, 'anchors'> {
  followers: number;
  anchors: string[];
}

export function listJson({ network }: NamedProblem, solution: Solution): ListJson {
  const { gain, headCount, cost, anchors, curve, headCurve, costCurve } = solution;
  return {
    gain,
    followers: headCount - anchors.length,
    headCount,
    cost,
    anchors: anchors.map((anchor) => idOf(network.ids, anchor)),
    curve,
    headCurve,
    costCurve,
  };
}

/** The result comes last, where it stays in view after a long table. */
export function listLines(problem: NamedProblem, solution: Solution): string[] {
  const table = anchorTable(problem, solution);
  const rows = table.rows.map((row) => flatRow(table, row));
  const gap = rows.length > 0 ? [''] : [];
  return [
    ...tableLines(table.fields.map(titleOf), rows),
    ...gap,
    resultSentence(solution, problem.campaign),
  ];
}
