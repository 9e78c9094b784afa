/** Which later months of a log a backtest can be trusted on. */
import { countOf } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import { option } from '../../../src-shared/options/mentions';
import { dayOf, type Span, type Time } from '../../formats/basics/time';
import { monthsBetween, reaches, shifted, type LogCalendar } from '../graphs/moving-spans';

/** In months. A cut within a quarter would let the rest of that quarter reach the choice. */
export function periodOf({ end: logEnd, period }: LogCalendar, { start, end }: Span): number {
  const months = Math.max(1, period);
  const cuts = (edge: number): boolean =>
    Number.isFinite(edge) && monthsBetween(edge, logEnd) % months !== 0;
  if (!cuts(start) && !cuts(end)) return months;
  throw new InputError(
    `The log has a date only every ${months} months. To keep its periods whole, give a ${option('window')} of ${months} months or a multiple, and an ${option('until')} such as ${dayOf(shifted(logEnd, { months: -months }) - 1).slice(0, 7)}.`,
  );
}

/** A window that reaches past the log would show the log's end as a change in the network, or as none. */
export function monthsInLog(
  logEnd: Time,
  spanAt: (ahead: number) => Span,
  wanted: number,
  unit: string,
): { ahead: number; warnings: string[] } {
  const ends = `The log ends on ${dayOf(logEnd - 1)}`;
  let ahead = 0;
  while (ahead < wanted && logEnd > spanAt(ahead).end) ahead++;
  if (ahead === 0)
    throw new InputError(
      `${ends}, and has nothing after the cut to test on. Give an earlier ${option('until')}.`,
    );
  const warnings = [
    ahead < wanted &&
      `${ends}, so only ${countOf(ahead, unit)} of the ${wanted} ahead could be tested.`,
    !reaches(logEnd, spanAt(ahead).end) && `${ends}, so the last ${unit} is not whole.`,
  ].filter((warning) => warning !== false);
  return { ahead, warnings };
}
