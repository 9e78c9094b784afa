import { andOthers } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { isMissing } from '../../../src-shared/numbers';
import { option } from '../../../src-shared/options/mentions';
import type { CampaignPlan } from '../../../src-shared/options/settings';
import { idOf } from '../../../src-shared/vertex-ids';
import { columnOf, numbersOf } from '../members/column-values';

/** The chances in the rate column; null without one. Only those who may yet be asked must have one. */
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
