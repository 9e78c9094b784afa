import { roundEstimate } from '../../src-shared/amounts';
import { costPerKept, keepingLines, type Keeping } from '../../src-shared/kept';
import { idOf } from '../../src-shared/network';
import {
  assumesLeaving,
  isAssuming,
  type Assumptions,
  type LeavingPlan,
} from '../../src-shared/plan';
import type { Expectation, ExpectedGain, Solution } from '../../src-shared/solution';
import { anchorTable, forReading } from '../campaign/export/member-tables';
import type { NamedProblem } from '../campaign/problem/named-problem';
import { readableRow, titlesOf } from '../formats/export/member-table';
import { expectationSentence, promiseSentence, resultSentence } from './sentences';
import { tableLines } from './terminal/output';
import type { ShownRun } from './work';

export interface ListJson extends Omit<Solution, 'anchors' | 'expectation'> {
  followers: number;
  core: number | null;
  anchors: string[];
}

export function listJson(
  { network, plan }: NamedProblem,
  solution: Solution,
  keeping: Keeping | null,
): ListJson {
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
    core: plan.core,
    ...(isAssuming(plan) && expectationJson(plan, solution.expectation)),
    ...keepingJson(keeping),
  };
}

export function keepingJson(keeping: Keeping | null): object | null {
  if (!keeping) return null;
  const { kept, leavingAnchors } = keeping;
  return { kept, costPerKept: costPerKept(keeping), leavingAnchors };
}

export function leaveJson({ leave, leaveColumn, defaultLeave }: LeavingPlan): unknown {
  return leaveColumn === null
    ? (leave ?? 0)
    : { column: leaveColumn, default: defaultLeave ?? undefined };
}

/** In the shape that the manual shows. */
export function assumptionsJson(assumptions: Assumptions): object {
  const { rate, rateColumn, defaultRate, drift, scenarios } = assumptions;
  const ownRates = { column: rateColumn, default: defaultRate ?? undefined };
  return {
    rate: rateColumn === null ? (rate ?? 1) : ownRates,
    drift: drift ?? 0,
    scenarios,
    ...(assumesLeaving(assumptions) && { leave: leaveJson(assumptions) }),
  };
}

/** The figures are null for a list whose run was cut short before it was measured. */
function expectationJson(assumptions: Assumptions, expectation: Expectation | null): object {
  return {
    ...expectedJson(expectation),
    expectedCurve: expectation?.expectedCurve ?? null,
    standardError: expectation?.standardError ?? null,
    samples: expectation?.samples ?? null,
    assumptions: assumptionsJson(assumptions),
  };
}

export function expectedJson(
  expected: ExpectedGain | null,
): Record<keyof ExpectedGain, number | null> {
  const { expectedGain = null, low = null, high = null } = expected ?? {};
  return { expectedGain, low, high };
}

export function expectedCell(expected: ExpectedGain | null | undefined): number | null {
  return expected ? roundEstimate(expected.expectedGain) : null;
}

/** The result comes last, where it stays in view after a long table. */
export function listLines(
  problem: NamedProblem,
  solution: Solution,
  keeping: Keeping | null,
  { answers, newAnchors }: Partial<ShownRun> = {},
): string[] {
  const table = forReading(anchorTable(problem, solution), problem.plan);
  const rows = solution.anchors.map((anchor, index) => [
    ...readableRow(table, table.rows[index]),
    answers?.get(anchor) ?? (newAnchors?.has(anchor) ? 'new' : null),
  ]);
  const { expectation } = solution;
  const gap = rows.length > 0 ? [''] : [];
  return [
    ...tableLines([...titlesOf(table), 'Answer'], rows),
    ...gap,
    ...(isAssuming(problem.plan)
      ? [
          ...(expectation ? [expectationSentence(problem.plan, expectation)] : []),
          promiseSentence(solution, problem.plan),
        ]
      : [resultSentence(solution, problem.plan)]),
    ...(keeping ? keepingLines(keeping, problem.plan) : []),
  ];
}
