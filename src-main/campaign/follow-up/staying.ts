/** Who stayed, by a later log: those with a row of their own in the months from a campaign's start. */
import { partition, range } from 'es-toolkit';
import { countOf } from '../../../src-shared/amounts';
import type { Staying } from '../../../src-shared/api';
import {
  dayNumbered,
  formatDayNumber,
  formatMonth,
  monthOf,
  type Day,
  type Days,
} from '../../../src-shared/calendar';
import { NOBODY } from '../../../src-shared/dated-entries';
import type { Vertex } from '../../../src-shared/graph';
import type { ImportOptions } from '../../../src-shared/imports';
import { option } from '../../../src-shared/options/mentions';
import { periodFrom, whenToComeBack } from '../../../src-shared/results';
import { DAY, type Span } from '../../formats/basics/time';
import { daysOf, spanOf } from '../../formats/table/times/span';
import type { DatedLog } from '../../formats/ties/activity/dated-log';
import { calendarOf, DAYS_TO_SPARE } from '../graphs/moving-spans';
import type { Listed, Outreach } from '../launches/outreach';
import { whoIsFollowed } from '../launches/results';
import { matchVertices } from '../members/across-graphs';

export type Finding =
  { staying: Staying; warnings: string[] } | { staying: null; whyUnknown: string };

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
  const days = coverOf(log, period);
  if (typeof days === 'string') return unknown(days);

  const people = matchVertices(listed.run.network.ids, log.personOf);
  if (people.every((person) => person === NOBODY))
    return unknown(
      'The later log names none of the earlier members. Check that the two files use the same ids.',
    );
  const countsEitherEnd =
    !log.options.groups && (activity ? activity === 'both' : !log.hasDirection);
  const callers = countsEitherEnd ? callersIn(log, period, listed, people) : new Set<number>();
  const isActive = new Uint8Array(log.people);
  log.forEachRow(period, (source, target) => {
    if (callers.has(source) || callers.has(target)) return;
    if (source !== NOBODY) isActive[source] = 1;
    if (countsEitherEnd && target !== NOBODY) isActive[target] = 1;
  });
  const [stayed, gone] = partition(whoIsFollowed(listed), (v) => isActive[people[v]] === 1);
  const ofCallers = `The rows of ${countOf(callers.size, 'new account')} that met most of the asked were taken for the outreach itself, and do not count as staying.`;
  return {
    staying: { days, countsEitherEnd, stayed, gone },
    warnings: callers.size > 0 ? [ofCallers] : [],
  };
}

/** The part of the period that the log has rows for, or why that is too little. */
function coverOf({ timeline }: DatedLog, { start, end }: Days): Days | string {
  const calendar = calendarOf(timeline);
  const days = calendar.days.map((time) => time / DAY);
  const [first, last, usualGap] = [days[0], calendar.end / DAY, calendar.usualGap / DAY];
  const spare = Math.max(DAYS_TO_SPARE, usualGap);
  if (last + (calendar.period > 0 ? 0 : spare) < end)
    return `The log ends on ${formatDayNumber(last - 1)}, which is too early to tell who stayed. ${whenToComeBack({ start, end })}`;
  const inside = days.filter((day) => day >= start && day < end);
  if (first - spare > start || inside.length === 0)
    return `The log has no rows from ${formatDayNumber(start)} to ${formatDayNumber((inside.at(0) ?? end) - 1)}, so it cannot tell who stayed. Give one that begins on ${formatDayNumber(start)} or before.`;
  const months = new Set(inside.map(monthOf));
  const empty = range(monthOf(start - 1) + 1, monthOf(end)).find((month) => !months.has(month));
  if (empty !== undefined && calendar.period <= 1)
    return `The log has no rows in ${formatMonth(empty)}, so it cannot tell who stayed. Check that no part of it is missing.`;
  return { start, end: Math.min(end, last) };
}

/**
 * Where either end counts, the outreach would make stayers of all whom it reached. It shows as an account
 * from outside the network that met most of the asked, and none of the held out or the followers.
 */
function callersIn(log: DatedLog, period: Days, listed: Listed, people: Int32Array): Set<number> {
  const inLog = (members: readonly Vertex[]): Set<number> => new Set(members.map((v) => people[v]));
  const [insiders, asked, followed] = [
    new Set(people),
    inLog(listed.members),
    inLog(whoIsFollowed(listed)),
  ];
  const met = new Map<number, Set<number>>();
  const meet = (account: number, member: number): void => {
    if (member !== NOBODY && followed.has(member) && !insiders.has(account))
      met.set(account, (met.get(account) ?? new Set<number>()).add(member));
  };
  log.forEachRow(period, (a, b) => (meet(a, b), meet(b, a)));
  const least = Math.max(FEWEST_CALLED, listed.members.length / 2);
  const isCaller = (own: Set<number>): boolean =>
    own.size >= least && [...own].every((one) => asked.has(one));
  return new Set([...met].flatMap(([account, own]) => (isCaller(own) ? account : [])));
}
