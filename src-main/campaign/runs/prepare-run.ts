/** The one way to a new run, from the form and from the command line alike. */
import { countOf, formatNumber } from '../../../src-shared/amounts';
import type { Barred } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { METHOD_NAMES, METHODS } from '../../../src-shared/methods';
import { formatCost } from '../../../src-shared/money';
import { idOf } from '../../../src-shared/network';
import { objectiveOf } from '../../../src-shared/objective';
import { option } from '../../../src-shared/options/mentions';
import { assumesLeaving } from '../../../src-shared/plan';
import type { RunSettings } from '../../../src-shared/run-settings';
import { mostGainOf } from '../../engine/cores/counting';
import {
  affordableCountOf,
  costCurveOf,
  scaleProblem,
  type ScaledProblem,
} from '../../engine/problem/problem';
import { runWarning } from '../../engine/problem/run-warning';
import type { RunInputs } from '../../workspace/run-input-store';
import { refuseSpread, type NamedProblem } from '../problem/named-problem';

/** All that is stored with a new run, or needed to work on one that is not stored. */
export interface PreparedRun extends RunInputs {
  settings: RunSettings;
  /** What the user should be told before it starts. */
  warning: string | null;
}

export interface RunOptions {
  startFrom?: Vertex[][];
  /** As a yardstick, a method may run under costs and values that it does not choose by. */
  asYardstick?: boolean;
}

/** Refuses a run that cannot do what it is asked. */
export function prepareRun(
  problem: NamedProblem & { barred?: Barred },
  settings: RunSettings,
  { startFrom = [], asYardstick = false }: RunOptions = {},
): PreparedRun {
  const { network, plan, campaign } = problem;
  if (!asYardstick) checkMethod(problem, settings);
  checkRule(problem, settings);
  if (startFrom.length > 0 && settings.method !== 'search') {
    throw new InputError(
      `Only search starts from earlier lists (${option('startFrom')}), and the method is ${settings.method}. ` +
        `Choose search, as ${option('seconds')} does, or leave them out.`,
    );
  }
  if (campaign.eligible && !campaign.eligible.includes(1)) {
    throw new InputError(
      problem.barred?.quiet
        ? `Nobody may be asked: all who are not excluded have gone quiet. To ask them, use ${option('askQuiet')}.`
        : 'Nobody may be asked: the exclude and only lists leave nobody. Loosen one of them.',
    );
  }
  const { goal } = settings;
  if (goal.kind === 'budget' && !campaign.costs && !Number.isInteger(goal.amount)) {
    throw new InputError(
      `A budget of ${goal.amount} is not a whole number of anchors. Round it, or choose a cost column.`,
    );
  }
  // In the engine's own units, so that both round alike.
  const scaled = scaleProblem(problem, goal);
  if (campaign.costs) refuseSpread(network, 'cost', campaign.costs, scaled.costRounding?.spread);
  if (goal.kind === 'target') checkTarget(scaled, goal.amount);
  else if (campaign.keep.length > 0) checkKept(problem, scaled, goal.amount);
  else checkAffordable(problem, scaled, goal.amount);
  const warning = fullCoreWarning(scaled) ?? runWarning(scaled, settings);
  return { settings, plan, campaign, startFrom, warning };
}

function checkMethod({ campaign, plan }: NamedProblem, { method }: RunSettings): void {
  const { costs, values } = campaign;
  const { weighted, perCost } = METHODS[method];
  if (weighted || perCost || (!costs && !values)) return;
  const column = costs ? 'cost' : 'value';
  const able = METHOD_NAMES.filter((name) => METHODS[name].weighted).join(', ');
  const [what, cure] =
    costs || plan.valueColumn !== null
      ? [`${column}s`, `Leave out the ${column} column`]
      : ['whose rise counts', 'Count everyone'];
  throw new InputError(
    `The ${method} method cannot go by ${what}. ${cure}, or use one of: ${able}.`,
  );
}

function checkRule({ campaign, plan }: NamedProblem, { method }: RunSettings): void {
  if (method === 'at-risk' && !assumesLeaving(plan)) {
    throw new InputError(
      `The at-risk method goes by the chance of leaving, and here nobody leaves. Use a log that has a forecast, or give ${option('leave')} or ${option('leaveColumn')}.`,
    );
  }
  const { scores, eligible } = campaign;
  if (
    method !== 'column' ||
    scores?.some((score, v) => !Number.isNaN(score) && eligible?.[v] !== 0)
  )
    return;
  throw new InputError(
    scores
      ? `Nobody who may be asked has a "${plan.rankBy}". Give ${option('rankBy')} another column.`
      : `The column method goes by your own score. Name its column with ${option('rankBy')}.`,
  );
}

function fullCoreWarning(scaled: ScaledProblem): string | null {
  const { coreName } = objectiveOf(scaled);
  if (coreName === null || mostGainOf(scaled) > 0) return null;
  return `Everyone who counts is in the ${coreName} already, so no list gains anything.`;
}

function checkTarget(scaled: ScaledProblem, amount: number): void {
  const { goal, unitsPerValue } = scaled;
  const { into } = objectiveOf(scaled);
  const most = mostGainOf(scaled);
  if (goal.amount <= most) return;
  const who = into ? `all who could be brought${into}` : 'all members';
  throw new InputError(
    `A target of ${formatNumber(amount)} cannot be reached: ${who} together give a gain of ` +
      `${formatNumber(most / unitsPerValue)}. Lower the target.`,
  );
}

function checkKept(
  { network, campaign, plan }: NamedProblem,
  scaled: ScaledProblem,
  amount: number,
): void {
  const { keep } = scaled;
  const firstOver = keep.at(affordableCountOf(scaled, keep));
  if (firstOver === undefined) return;
  const kept = campaign.costs
    ? `The kept anchors cost ${formatCost(costCurveOf(scaled, keep)[keep.length - 1], plan)}`
    : `The keep list has ${countOf(keep.length, 'anchor')}`;
  throw new InputError(
    `${kept}, which is over the budget of ${formatCost(amount, plan)} from ` +
      `"${idOf(network.ids, firstOver)}" on. Raise the budget, or keep fewer.`,
  );
}

function checkAffordable(
  { network, plan }: NamedProblem,
  scaled: ScaledProblem,
  amount: number,
): void {
  const { eligible } = scaled;
  const costs = scaled.costRounding?.costs ?? scaled.costs;
  let cheapest: Vertex = eligible.indexOf(1);
  for (let v = cheapest; v < costs.length; v++) {
    if (eligible[v] && costs[v] < costs[cheapest]) cheapest = v;
  }
  if (affordableCountOf(scaled, [cheapest]) > 0) return;
  throw new InputError(
    `A budget of ${formatCost(amount, plan)} buys nobody: the cheapest, "${idOf(network.ids, cheapest)}", ` +
      `costs ${formatCost(costCurveOf(scaled, [cheapest])[0], plan)}. Raise the budget.`,
  );
}
