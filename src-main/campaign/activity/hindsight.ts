/** What a log's own past shows: the forecast with its grade, and whether embedded members stayed. */
import { range } from 'es-toolkit';
import type { ActivitySummary, Premise } from '../../../src-shared/activity';
import { countOf, formatNumber } from '../../../src-shared/amounts';
import {
  formatDays,
  formatMonth,
  monthOf,
  monthsBefore,
  type Days,
} from '../../../src-shared/calendar';
import type { Lists } from '../../../src-shared/lists';
import { option } from '../../../src-shared/options/mentions';
import { highestOf, peel } from '../../engine/cores/peel';
import { habitsOf, isActiveIn } from '../../engine/forecast/habits';
import { learnForecast, type Cohort } from '../../engine/forecast/leaving';
import { slopeOf } from '../../engine/forecast/premise';
import type { DatedLog } from '../../formats/ties/activity/dated-log';
import type { Extent } from './extent';

export interface Past {
  log: DatedLog;
  activeDays: Lists;
  extent: Extent;
  ahead: number;
}

type Hindsight = Pick<ActivitySummary, 'forecast' | 'whyNoForecast' | 'premise'>;

/** Of leavers, and of stayers. With fewer, five weights are mostly noise. */
const FEWEST_OF_EACH = 25;
/** More members than this make a fit slower, and hardly surer. */
const MOST_FITTED = 50_000;
/** Its multiples spread evenly, and fall in with no pattern in the ids. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** What a fit needs to know of its members, in months. */
const LEAST_HISTORY = 2;

export async function hindsightOf(past: Past): Promise<Hindsight> {
  const { log } = past;
  const [latestCut, earlierCut] = [cutAt(past, 1), cutAt(past, 2)];
  const refused = (why: string, premise: Premise | null = null): Hindsight => ({
    forecast: null,
    whyNoForecast: `There is no forecast: ${why}`,
    premise,
  });

  let why = whyUnusable(past, latestCut);
  if (why !== null) return refused(why);
  const { coreness } = peel(await log.graphIn(latestCut.span));
  const people = sampleOf(coreness);
  const latest = cohortOf(past, latestCut, people);
  why = whyTooFew(latest);
  if (why !== null) return refused(why);
  const slope = slopeOf(
    latest,
    people.map((person) => coreness[person]),
  );
  const { tested } = latest;
  const premise = slope && { tested, byCoreness: stayingOf(past, coreness, tested), slope };

  why = whyUnusable(past, earlierCut);
  if (why !== null) return refused(why, premise);
  const earlier = cohortOf(past, earlierCut, sampleOf(await log.membersIn(earlierCut.span)));
  why = whyTooFew(earlier);
  if (why !== null) return refused(why, premise);
  return { forecast: learnForecast(earlier, latest), whyNoForecast: null, premise };
}

type Cut = Pick<Cohort, 'span' | 'tested'>;

/** The graph's span, moved back by `ahead` months so many times. */
function cutAt({ log, extent, ahead }: Past, times: number): Cut {
  const start = Math.max(extent.days.start, monthsBefore(log.span.start, times * ahead));
  const end = monthsBefore(extent.now, times * ahead);
  return {
    span: { start, end },
    tested: { start: end, end: monthsBefore(extent.now, (times - 1) * ahead) },
  };
}

function whyUnusable({ extent, ahead }: Past, { span, tested }: Cut): string | null {
  const { days, filled, period, now } = extent;
  if (ahead % period !== 0)
    return `the log has a date only every ${period} months. Give ${option('ahead', period)} or a multiple of that.`;
  const history = Math.min(ahead, LEAST_HISTORY);
  const monthsUpTo = (end: number): number => monthOf(end - 1) - monthOf(days.start) + period;
  if (monthsUpTo(span.end) < history)
    return `the log fills ${countOf(monthsUpTo(now), 'month')}, and it takes ${2 * ahead + history} to learn one and test it.`;
  if (span.start >= span.end) return 'the span holds too few rows, beside the months before it.';
  const lastFilled = filled[filled.length - 1];
  const gap = range(monthOf(tested.start), Math.min(lastFilled, monthOf(tested.end - 1)) + 1).find(
    (month) => (lastFilled - month) % period === 0 && !filled.includes(month),
  );
  return gap === undefined
    ? null
    : `the log has few rows or none for part of ${formatMonth(gap)}, so it cannot tell who left then.`;
}

function whyTooFew({ left, tested }: Cohort): string | null {
  const leavers = left.reduce((count, hasLeft) => count + hasLeft, 0);
  const fewest = Math.min(leavers, left.length - leavers);
  if (fewest >= FEWEST_OF_EACH) return null;
  const outcome = fewest === leavers ? 'left' : 'stayed';
  return `${formatNumber(fewest)} of ${countOf(left.length, 'member')} ${outcome} in ${formatDays(tested)}, and it takes ${FEWEST_OF_EACH} to learn from.`;
}

/** Of the people who are marked with anything but 0. */
function sampleOf(marks: Uint8Array | Int32Array): Int32Array {
  const members = new Int32Array(marks.length).map((_, at) => at).filter((at) => marks[at] > 0);
  return members.filter((_, at) => (at * GOLDEN_RATIO) % 1 < MOST_FITTED / members.length);
}

function cohortOf({ activeDays, ahead }: Past, cut: Cut, people: Int32Array): Cohort {
  return {
    ...cut,
    habits: habitsOf(activeDays, people, cut.span, ahead),
    left: Uint8Array.from(people, (person) => +!isActiveIn(activeDays, person, cut.tested)),
  };
}

function stayingOf(
  { activeDays }: Past,
  coreness: Int32Array,
  tested: Days,
): Premise['byCoreness'] {
  const levels = range(highestOf(coreness) + 1).map((k) => ({
    coreness: k,
    members: 0,
    stayed: 0,
  }));
  coreness.forEach((level, person) => {
    levels[level].members++;
    levels[level].stayed += +isActiveIn(activeDays, person, tested);
  });
  return levels.filter((level) => level.coreness > 0 && level.members > 0);
}
