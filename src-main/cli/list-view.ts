import type { Solution } from '../../src-shared/solution';
import { idOf } from '../../src-shared/vertex-ids';
import { flatRow, titleOf } from '../formats/export/member-table';
import { anchorTable } from '../jobs/export/anchor-table';
import { resultSentence } from '../jobs/export/result-sentence';
import type { Scene } from '../jobs/export/subject';
import { tableLines } from './terminal/table';

export interface ListJson extends Omit<Solution, 'anchors'> {
  followers: number;
  anchors: string[];
}

export function listJson({ network }: Scene, solution: Solution): ListJson {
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
export function listLines(scene: Scene, solution: Solution): string[] {
  const table = anchorTable(scene, solution);
  const rows = table.rows.map((row) => flatRow(table, row));
  const gap = rows.length > 0 ? [''] : [];
  return [
    ...tableLines(table.fields.map(titleOf), rows),
    ...gap,
    resultSentence(solution, scene.campaign),
  ];
}
