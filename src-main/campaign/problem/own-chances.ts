/** The chances that go by member: of saying yes, and of leaving. Each is null where the plan has one for all. */
import { andOthers } from '../../../src-shared/amounts';
import type { GraphSummary } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { degreeOf, type Vertex } from '../../../src-shared/graph';
import { whyNoActivity } from '../../../src-shared/leaving';
import { placesOf } from '../../../src-shared/lists';
import { idOf, type Network } from '../../../src-shared/network';
import { isMissing } from '../../../src-shared/numbers';
import { option } from '../../../src-shared/options/mentions';
import type { CampaignPlan } from '../../../src-shared/plan';
import { leaveChancesIn, withoutUnknown } from '../members/leave-chances';
import { columnOf, numbersOf } from '../members/column-values';

/** Anyone's leaving bears on the gain, so all who have a tie need a chance, or a forecast to go by. */
export function ownLeaveChancesOf(
  { network, source }: { network: Network; source: Pick<GraphSummary, 'report' | 'recipe'> },
  { leave, leaveColumn, defaultLeave, decimalMark }: CampaignPlan,
  erased: ReadonlySet<Vertex> = new Set(),
): Float64Array | null {
  if (leave !== 'forecast' && leaveColumn === null) return null;
  const { graph, ids, activity } = network;
  const chances = leaveChancesIn(network, leaveColumn, decimalMark, defaultLeave);
  if (!chances) {
    const why = activity?.summary.whyNoForecast ?? whyNoActivity(source);
    throw new InputError(`${why} Give ${option('leave')} a number, or name a column of chances.`);
  }
  const isLacking = (v: Vertex): boolean =>
    Number.isNaN(chances[v]) && degreeOf(graph, v) > 0 && !erased.has(v);
  const lacking = activity?.summary.forecast ? [] : placesOf(chances.length, isLacking);
  if (lacking.length === 0) return withoutUnknown(chances);
  throw new InputError(
    `The "${leaveColumn}" of "${idOf(ids, lacking[0])}" is missing${andOthers(lacking.length)}. ` +
      `Give everyone a chance of leaving, or use ${option('defaultLeave')}.`,
  );
}

/** Only those who may yet be asked must have one. */
export function ownRatesOf(
  network: Network,
  { rateColumn, defaultRate, decimalMark }: CampaignPlan,
  isToBeAsked: (vertex: Vertex) => boolean,
): Float64Array | null {
  if (rateColumn === null) return null;
  const rates = numbersOf(network, rateColumn, decimalMark);
  const faulty: Vertex[] = [];
  rates.forEach((own, vertex) => {
    if (own >= 0 && own <= 1) return;
    const fallback = Number.isNaN(own) ? defaultRate : null;
    if (fallback === null && isToBeAsked(vertex)) faulty.push(vertex);
    rates[vertex] = fallback ?? 0;
  });
  if (faulty.length === 0) return rates;
  const cell = columnOf(network, rateColumn).cells.at(faulty[0]);
  throw new InputError(
    `The "${rateColumn}" of "${idOf(network.ids, faulty[0])}" is ${cell ? `"${cell}"` : 'missing'}` +
      `${andOthers(faulty.length, 'there is no rate for')}. ` +
      `Give all who may be asked an acceptance rate from 0 to 1, or from 0% to 100%${isMissing(cell) ? `, or use ${option('defaultRate')}` : ''}.`,
  );
}
