import { difference } from 'es-toolkit';
import { roundEstimate } from '../../../src-shared/amounts';
import { expectedAt } from '../../../src-shared/assumptions';
import { chanceFor, recruitedOf } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import { idOf, type Network, type VertexColumn } from '../../../src-shared/network';
import { assumesLeaving, isAssuming, type Assumptions } from '../../../src-shared/plan';
import type { Expectation, Solution } from '../../../src-shared/solution';
import { Attribution } from '../../engine/analysis/attribution';
import type { MemberRow, MemberTable } from '../../formats/export/member-table';
import { memberOf } from '../members/member';
import type { NamedProblem } from '../problem/named-problem';
import type { ExportSubject } from './subject';

const MEMBER_FIELDS = ['id', 'label', 'degree', 'coreness'];
const FOLLOWER_FIELDS = [...MEMBER_FIELDS, 'corenessAfter', 'dependsOn'];
const ANCHOR_FIELDS = ['rank', ...MEMBER_FIELDS, 'gainAdded', 'runningGain'];
const COST_FIELDS = ['anchorCost', 'runningCost'];
const VALUE_FIELDS = ['anchorValue', 'headCountAdded', 'runningHeadCount'];
const ASSUMPTION_FIELDS = ['acceptanceRate', 'runningExpectedGain'];
const PLAIN_GAIN_FIELDS = ['gainAdded', 'runningGain', 'headCountAdded', 'runningHeadCount'];

/** With Holdfast's own figures alone in its layout. The solution's expectation may be that of a longer list, of which it is the start. */
export function anchorTable(problem: NamedProblem, solution: Solution): MemberTable {
  const { costs, values, uncertainty } = problem.campaign;
  const { anchors, curve, headCurve, costCurve, expectation } = solution;
  const { costCurrency, valueCurrency } = problem.plan;
  const kept = new Set(recruitedOf(problem.campaign));
  return {
    name: 'anchors',
    summary: {
      gain: solution.gain,
      headCount: solution.headCount,
      cost: solution.cost,
      ...expectedFacts(problem, expectation, anchors.length),
    },
    currencies: { anchorCost: costCurrency, runningCost: costCurrency, anchorValue: valueCurrency },
    layout: [
      ...ANCHOR_FIELDS,
      ...(costs ? COST_FIELDS : []),
      ...(values ? VALUE_FIELDS : []),
      ...(uncertainty ? ASSUMPTION_FIELDS : []),
      ...(assumesLeaving(problem.plan) ? ['expectedGainAdded'] : []),
    ],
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
        acceptanceRate: kept.has(anchor) ? 1 : chanceFor(uncertainty?.rates ?? 1, anchor),
        runningExpectedGain: expectation?.expectedCurve[index] ?? null,
        expectedGainAdded: expectation && roundEstimate(riseAt(expectation.expectedCurve, index)),
      }),
    ),
  };
}

/** For people to read: with the one gain that the list was chosen by, rounded, since it is sampled. */
export function forReading(table: MemberTable, plan: Assumptions): MemberTable {
  if (!isAssuming(plan)) return table;
  const rows = table.rows.map(({ fields, cells }) => {
    const { runningExpectedGain: gain } = fields;
    const runningExpectedGain = typeof gain === 'number' ? roundEstimate(gain) : gain;
    return { fields: { ...fields, runningExpectedGain }, cells };
  });
  const facts = difference(table.layout, [
    ...PLAIN_GAIN_FIELDS,
    ...ASSUMPTION_FIELDS,
    'expectedGainAdded',
  ]);
  const ownRate = plan.rateColumn === null ? [] : ['acceptanceRate'];
  return {
    ...table,
    layout: [...facts, ...ownRate, 'expectedGainAdded', 'runningExpectedGain'],
    rows,
  };
}

function expectedFacts(
  { plan }: NamedProblem,
  expectation: Expectation | null,
  size: number,
): MemberTable['summary'] {
  if (!isAssuming(plan)) return {};
  const { leave, leaveColumn, rate, rateColumn, drift } = plan;
  return {
    ...(expectation
      ? expectedAt(expectation, size)
      : { expectedGain: null, low: null, high: null }),
    ...(rateColumn === null ? { rate: rate ?? 1 } : { rateColumn }),
    drift: drift ?? 0,
    ...(assumesLeaving(plan) && (leaveColumn === null ? { leave } : { leaveColumn })),
  };
}

/** The noise in a difference is as large as that in its operands, so it is rounded at their scale. */
function riseAt(curve: readonly number[], index: number): number {
  const rise = curve[index] - (index === 0 ? 0 : curve[index - 1]);
  const wholeDigits = Math.ceil(Math.log10(curve[index] + 1));
  return Number(rise.toFixed(Math.max(0, 12 - wholeDigits)));
}

export function followerTable(subject: ExportSubject): MemberTable {
  const { network, campaign, anchors } = subject;
  const attribution = new Attribution(subject, anchors);
  const { followers, corenessAfter, gain } = attribution;
  return {
    name: 'followers',
    summary: {
      gain,
      headCount: anchors.length + followers.length,
      ...expectedFacts(subject, subject.expectation, anchors.length),
    },
    ...withColumnsLast(
      [...FOLLOWER_FIELDS, ...(campaign.values ? ['followerValue'] : [])],
      otherColumns(network),
    ),
    rows: Array.from(followers, (follower) =>
      memberRow(subject, follower, {
        corenessAfter: corenessAfter[follower],
        dependsOn: attribution.anchorsOf(follower).map((anchor) => idOf(network.ids, anchor)),
        followerValue: campaign.values?.[follower] ?? null,
      }),
    ),
  };
}

export function withColumnsLast(
  fields: readonly string[],
  columns: readonly VertexColumn[],
): Pick<MemberTable, 'columns' | 'layout'> {
  return { columns: columns.map(({ name }) => name), layout: [...fields, ...columns.keys()] };
}

/** The label has a field of its own. */
export function otherColumns({ columns, labelColumn }: Network): VertexColumn[] {
  return columns.filter((column) => column.name !== labelColumn);
}

export function memberRow(
  { network, coreness }: NamedProblem,
  vertex: Vertex,
  moreFields: MemberRow['fields'],
): MemberRow {
  const { cells, ...fields } = memberOf(network, coreness, vertex);
  return {
    fields: { ...fields, ...moreFields },
    cells: cells.filter((_, at) => network.columns[at].name !== network.labelColumn),
  };
}
