import type { Assumptions } from '../../src-shared/api/campaign-plan';
import { NO_DOUBT } from '../../src-shared/assumptions';
import { InputError } from '../../src-shared/errors';
import type { Network } from '../../src-shared/network';
import type { AssumptionFlags } from './flags';
import { columnName } from './graph-file';

export function isAssuming({ rate, rateColumn, drift }: AssumptionFlags): boolean {
  return (rate ?? rateColumn ?? drift) !== undefined;
}

/** Each flag that is given takes the place of what a stored run assumed. */
export function assumptionsOf(
  flags: AssumptionFlags,
  network: Network,
  stored: Assumptions | null = null,
): Assumptions | null {
  const hasColumn =
    flags.rateColumn !== undefined ||
    (flags.rate === undefined && typeof stored?.rate === 'object');
  if (flags.defaultRate !== undefined && !hasColumn) {
    throw new InputError('--default-rate fills the blanks of a column. Give --rate-column too.');
  }
  if (!stored && !isAssuming(flags)) {
    if (flags.scenarios === undefined) return null;
    throw new InputError(
      '--scenarios has nothing to draw. Give --rate, --rate-column or --drift too.',
    );
  }
  const { rate, drift, scenarios } = stored ?? NO_DOUBT;
  const ownRates =
    flags.rateColumn === undefined ? null : { column: columnName(network, flags.rateColumn) };
  const given = flags.rate ?? ownRates ?? rate;
  const takesDefault = typeof given === 'object' && flags.defaultRate !== undefined;
  return {
    rate: takesDefault ? { ...given, default: flags.defaultRate } : given,
    drift: flags.drift ?? drift,
    scenarios: flags.scenarios ?? scenarios,
  };
}
