/** Who stayed, by a later log: those with a row of their own in the months from a campaign's start. */
import { partition } from 'es-toolkit';
import { countOf } from '../../../src-shared/amounts';
import type { Staying } from '../../../src-shared/api';
import { dayNumbered, formatDayNumber, type Day, type Days } from '../../../src-shared/calendar';
import { NOBODY } from '../../../src-shared/dated-entries';
import type { Vertex } from '../../../src-shared/graph';
import type { ImportOptions } from '../../../src-shared/imports';
import { idOf } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { periodFrom, whenToComeBack } from '../../../src-shared/results';
import { DAY, type Span } from '../../formats/basics/time';
import { daysOf, spanOf } from '../../formats/table/times/span';
import type { DatedLog } from '../../formats/ties/activity/dated-log';
import { calendarOf } from '../graphs/moving-spans';
import type { Listed, Outreach } from '../launches/outreach';
import { whoIsFollowed } from '../launches/results';

export type Finding =
  { staying: Staying; warnings: string[] } | { staying: null; whyUnknown: string };

/** Days without a row that even a busy log may have: at its ends, and within. */
const SILENCE = { atEnds: 7, within: 28 };
/** An account that is tied to fewer of the asked may be anyone's friend. */
const FEWEST_CALLED = 5;

/** From the launch, or for a list that had none from the end of its graph's rows. Null if that is not known. */
export function periodOf(listed: Listed | Outreach, { ahead }: ImportOptions): Days | null {
  const start = 'launch' in listed ? dayNumbered(listed.launch.date) : endOfRows(listed);
  return Number.isFinite(start) ? periodFrom(start, ahead) : null;
}

function endOfRows({ run: { network, source } }: Listed): Day {
  const { end } = network.activity?.summary.span ?? daysOf(spanOf(source.recipe ?? {}));
  return Number.isFinite(end) ? end : dayNumbered(source.report.rows?.lastDay ?? '') + 1;
}

/** For `ReadControl.keepsRows`. */
export function timesOf(period: Days | null): Span | undefined {
  return period ? { start: period.start * DAY, end: period.end * DAY } : undefined;
}

/** `activity` is the analyst's word on this very log. The recipe's is not: it was given before there was any outreach. */
export function findStaying(
  listed: Listed,
  period: Days | null,
  log: DatedLog | null,
  activity?: ImportOptions['activity'],
): Finding {
  const unknown = (why: string): Finding => ({ staying: null, whyUnknown: why });
  if (!period)
    return unknown(
      'The list was never launched and its graph has no dates, so there is no day from which to tell who stayed.',
    );
  if (!log?.timeline.length)
    return unknown(
      `The later file has no times, so it cannot tell who stayed. If it has a column of them, name it with ${option('timeColumn')}.`,
    );
  if ((activity ?? log.options.activity) === 'none')
    return unknown(
      `By ${option('activity', 'none')} no row shows that anyone was active, so the log cannot tell who stayed.`,
    );
  const cover = coverOf(log, period);
  if (typeof cover === 'string') return unknown(cover);

  const personOf = (vertex: Vertex): number => log.personOf(idOf(listed.run.network.ids, vertex));
  const countsEitherEnd =
    !log.options.groups && (activity ? activity === 'both' : !log.hasDirection);
  const callers = countsEitherEnd
    ? callersIn(log, period, listed.members.map(personOf))
    : new Set<number>();
  const isActive = new Uint8Array(log.people);
  log.forEachRow(period, (source, target) => {
    if (callers.has(source) || callers.has(target)) return;
    if (source !== NOBODY) isActive[source] = 1;
    if (countsEitherEnd && target !== NOBODY) isActive[target] = 1;
  });
  const [stayed, gone] = partition(whoIsFollowed(listed), (v) => isActive[personOf(v)] === 1);
  if (stayed.length === 0 && gone.length >= FEWEST_CALLED && !knowsAnyone(listed, log))
    return unknown(
      'The later log names none of the earlier members. Check that the two files use the same ids.',
    );
  const ofCallers = `The rows of ${countOf(callers.size, 'account')} that met most of the asked and few others were taken for the outreach itself, and do not count as staying.`;
  return {
    staying: { days: cover.days, countsEitherEnd, stayed, gone },
    warnings: [...cover.warnings, ...(callers.size > 0 ? [ofCallers] : [])],
  };
}

function knowsAnyone({ run: { network } }: Listed, log: DatedLog): boolean {
  return network.graph.offsets
    .subarray(1)
    .some((_, v) => log.personOf(idOf(network.ids, v)) !== NOBODY);
}

/** The part of the period that the log has rows for, or why that is too little. */
function coverOf(
  { timeline }: DatedLog,
  { start, end }: Days,
): { days: Days; warnings: string[] } | string {
  const calendar = calendarOf(timeline);
  const days = calendar.days.map((time) => time / DAY);
  const [first, last, usualGap] = [days[0], calendar.end / DAY, calendar.usualGap / DAY];
  const spare = Math.max(SILENCE.atEnds, usualGap);
  if (last + (calendar.period > 0 ? 0 : spare) < end)
    return `The log ends on ${formatDayNumber(last - 1)}, which is too early to tell who stayed. ${whenToComeBack({ start, end })}`;
  const inside = days.filter((day) => day >= start && day < end);
  if (first - spare > start || inside.length === 0)
    return `The log has no rows from ${formatDayNumber(start)} to ${formatDayNumber((inside.at(0) ?? end) - 1)}, so it cannot tell who stayed. Give one that begins on ${formatDayNumber(start)} or before.`;
  const gap = [start, ...inside, end].findIndex(
    (day, at, all) => all[at + 1] - day > Math.max(SILENCE.within, 2 * usualGap),
  );
  const before = gap === 0 ? start : inside[gap - 1];
  return {
    days: { start, end: Math.min(end, last) },
    warnings:
      gap < 0
        ? []
        : [
            `The log has no rows for weeks after ${formatDayNumber(before)}. If a part of it is missing, more members stayed than it shows.`,
          ],
  };
}

/** Where either end counts, the outreach would make stayers of all whom it reached. It shows as an account that met most of the asked, and few others. */
function callersIn(log: DatedLog, period: Days, people: readonly number[]): Set<number> {
  const asked = new Set(people);
  const partnersOf = (
    counts: (person: number, partner: number) => boolean,
  ): [number, Set<number>][] => {
    const partners = new Map<number, Set<number>>();
    const meet = (person: number, partner: number): void => {
      if (partner !== NOBODY && counts(person, partner))
        partners.set(person, (partners.get(person) ?? new Set<number>()).add(partner));
    };
    log.forEachRow(period, (a, b) => (meet(a, b), meet(b, a)));
    return [...partners];
  };
  const least = Math.max(FEWEST_CALLED, people.length / 2);
  const called = new Map(
    partnersOf((_, partner) => asked.has(partner)).filter(([, met]) => met.size >= least),
  );
  const callers = partnersOf((person) => called.has(person)).filter(
    ([person, met]) => met.size < 2 * (called.get(person)?.size ?? 0),
  );
  return new Set(callers.map(([person]) => person));
}
