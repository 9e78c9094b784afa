import type { Assumptions } from '../../src-shared/api/campaign-plan';
import { fromPercent, NO_DOUBT } from '../../src-shared/assumptions';
import { MOST_SCENARIOS } from '../../src-shared/methods';
import { formatNumber, numberIn } from '../text/format';

/** Assumptions as they are typed. The rate and the drift are in percent. */
export interface TypedAssumptions {
  rate: string;
  /** Takes the place of the rate. */
  rateColumn: string | null;
  /** For those whose cell in that column is blank. */
  defaultRate: string;
  drift: string;
  scenarios: string;
}

export type AssumptionProblems = Partial<
  Record<Exclude<keyof TypedAssumptions, 'rateColumn'>, string>
>;

export function typedLike(assumptions: Assumptions | null): TypedAssumptions {
  const { rate, drift, scenarios } = assumptions ?? NO_DOUBT;
  const inPercent = (chance: number): string => String(Number((100 * chance).toPrecision(12)));
  return {
    rate: inPercent(typeof rate === 'number' ? rate : 1),
    rateColumn: typeof rate === 'number' ? null : rate.column,
    defaultRate:
      typeof rate === 'number' || rate.default === undefined ? '' : inPercent(rate.default),
    drift: inPercent(drift),
    scenarios: String(scenarios ?? ''),
  };
}

/** Null if a field has a problem, or if all say yes and no tie goes. */
export function readAssumptions(typed: TypedAssumptions): {
  assumptions: Assumptions | null;
  problems: AssumptionProblems;
} {
  const problems: AssumptionProblems = {};
  function chanceIn(name: 'rate' | 'defaultRate' | 'drift'): number {
    const chance = fromPercent(numberIn(typed[name].replace(/%\s*$/, '')));
    if (!(chance >= 0 && chance <= 1)) problems[name] = 'Enter a percentage from 0 to 100.';
    return chance;
  }
  const { rateColumn: column, defaultRate } = typed;
  const rate =
    column === null
      ? chanceIn('rate')
      : { column, ...(defaultRate.trim() !== '' && { default: chanceIn('defaultRate') }) };
  const drift = chanceIn('drift');
  if (rate === 1 && drift === 0) return { assumptions: null, problems };

  const scenarios = typed.scenarios.trim() === '' ? null : numberIn(typed.scenarios);
  if (
    scenarios !== null &&
    !(Number.isInteger(scenarios) && scenarios >= 1 && scenarios <= MOST_SCENARIOS)
  ) {
    problems.scenarios = `Enter a whole number from 1 to ${formatNumber(MOST_SCENARIOS)}.`;
  }
  const isSound = Object.keys(problems).length === 0;
  return { assumptions: isSound ? { rate, drift, scenarios } : null, problems };
}
