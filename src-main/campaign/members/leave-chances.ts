/** Each member's chance of leaving: the forecast's, or the analyst's own score in its place. */
import { mean } from 'd3-array';
import { andOthers } from '../../../src-shared/amounts';
import type { Departures } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { idOf, type Network } from '../../../src-shared/network';
import type { DecimalMark } from '../../../src-shared/numbers';
import { columnOf, numbersOf } from './column-values';

/** NaN for a member who has none; null if nobody has. A blank in `column` is `blank`, or else the forecast's. */
export function leaveChancesIn(
  network: Network,
  column: string | null,
  mark?: DecimalMark | null,
  blank: number | null = null,
): Float64Array | null {
  const { activity, ids } = network;
  const forecast = activity?.summary.forecast ? activity.leaveChances : null;
  if (column === null) return forecast;
  const own = numbersOf(network, column, mark);
  const isFaulty = (chance: number): boolean => chance < 0 || chance > 1;
  const first = own.findIndex(isFaulty);
  if (first >= 0) {
    throw new InputError(
      `The "${column}" of "${idOf(ids, first)}" is "${columnOf(network, column).cells.at(first)}", which is no chance of leaving` +
        `${andOthers(own.filter(isFaulty).length)}. Write each from 0 to 1, or from 0% to 100%.`,
    );
  }
  return own.map((chance, vertex) =>
    Number.isNaN(chance) ? (blank ?? forecast?.[vertex] ?? NaN) : chance,
  );
}

/** One of whom nothing is known is taken to leave as the others do on average. */
export function withoutUnknown(chances: Float64Array): Float64Array {
  const usual = mean(chances) ?? 0;
  return chances.map((chance) => (Number.isNaN(chance) ? usual : chance));
}

export function departuresOf({ activity }: Network, chances: Float64Array): Departures {
  const [all, notQuiet] = [
    { members: 0, leaving: 0 },
    { members: 0, leaving: 0 },
  ];
  chances.forEach((chance, vertex) => {
    if (Number.isNaN(chance)) return;
    for (const those of activity?.quiet[vertex] ? [all] : [all, notQuiet]) {
      those.members++;
      those.leaving += chance;
    }
  });
  return { all, notQuiet };
}
