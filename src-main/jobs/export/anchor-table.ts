import type { Solution } from '../../../src-shared/solution';
import type { MemberTable } from '../../formats/export/member-table';
import type { NamedProblem } from '../campaign/named-problem';
import { MEMBER_FIELDS, memberRow, otherColumns } from './member-rows';

const FIELDS = ['rank', ...MEMBER_FIELDS, 'gainAdded', 'runningGain'];
const COST_FIELDS = ['anchorCost', 'runningCost'];
const VALUE_FIELDS = ['anchorValue', 'headCountAdded', 'runningHeadCount'];

export function anchorTable(problem: NamedProblem, solution: Solution): MemberTable {
  const { costs, values } = problem.campaign;
  const { anchors, curve, headCurve, costCurve } = solution;
  return {
    name: 'anchors',
    summary: {
      gain: solution.gain,
      headCount: solution.headCount,
      cost: solution.cost,
    },
    fields: [...FIELDS, ...(costs ? COST_FIELDS : []), ...(values ? VALUE_FIELDS : [])],
    columns: otherColumns(problem.network).map((column) => column.name),
    rows: anchors.map((anchor, index) =>
      memberRow(problem, anchor, {
        rank: index + 1,
        gainAdded: riseAt(curve, index),
        runningGain: curve[index],
        anchorCost: costs?.[anchor] ?? null,
        runningCost: costCurve[index],
        anchorValue: values?.[anchor] ?? null,
        headCountAdded: riseAt(headCurve, index),
        runningHeadCount: headCurve[index],
      }),
    ),
  };
}

/** The noise in a difference is as large as that in its operands, so it is rounded at their scale. */
function riseAt(curve: readonly number[], index: number): number {
  const rise = curve[index] - (index === 0 ? 0 : curve[index - 1]);
  const wholeDigits = Math.ceil(Math.log10(curve[index] + 1));
  return Number(rise.toFixed(Math.max(0, 12 - wholeDigits)));
}
