import { andOthers } from '../../../src-shared/amounts';
import type { Assumptions } from '../../../src-shared/api/campaign-plan';
import type { Uncertainty } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { isMissing, type DecimalMark } from '../../../src-shared/numbers';
import { idOf } from '../../../src-shared/vertex-ids';
import { columnOf, numbersOf } from '../members/column-values';

/** Only those who may yet be asked must have a rate. */
export function uncertaintyOf(
  network: Network,
  { rate, drift, scenarios }: Assumptions,
  decimalMark: DecimalMark | null,
  isToBeAsked: (vertex: Vertex) => boolean,
): Uncertainty {
  if (typeof rate === 'number') return { rates: rate, drift, scenarios };
  const rates = numbersOf(network, rate.column, decimalMark);
  const faulty: Vertex[] = [];
  rates.forEach((own, vertex) => {
    if (own >= 0 && own <= 1) return;
    const fallback = Number.isNaN(own) ? rate.default : undefined;
    if (fallback === undefined && isToBeAsked(vertex)) faulty.push(vertex);
    rates[vertex] = fallback ?? 0;
  });
  if (faulty.length === 0) return { rates, drift, scenarios };
  const cell = columnOf(network, rate.column).cells.at(faulty[0]);
  throw new InputError(
    `The "${rate.column}" of "${idOf(network.ids, faulty[0])}" is ${cell ? `"${cell}"` : 'missing'}` +
      `${andOthers(faulty.length, 'there is no rate for')}. ` +
      `Give all who may be asked an acceptance rate from 0 to 1, or from 0% to 100%${isMissing(cell) ? ', or use --default-rate' : ''}.`,
  );
}
