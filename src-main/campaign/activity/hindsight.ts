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
import { placesOf, type Lists } from '../../../src-shared/lists';
import { option } from '../../../src-shared/options/mentions';
import { highestOf } from '../../engine/cores/peel';
import { habitsOf, isActiveIn } from '../../engine/forecast/habits';
import { learnForecast, type Cohort } from '../../engine/forecast/leaving';
import { slopeOf } from '../../engine/forecast/premise';
import { cutAt, type Cut, type Past } from './past';

type Hindsight = Pick<ActivitySummary, 'forecast' | 'whyNoForecast' | 'premise'>;

/** Of leavers, and of stayers. With fewer, five weights are mostly noise. */
const FEWEST_OF_EACH = 25;
/** More members than this make a fit slower, and hardly surer. */
const MOST_FITTED = 50_000;
/** What a fit needs to know of its members, in months. */
const LEAST_HISTORY = 2;

export async function hindsightOf(past: Past, activeDays: Lists): Promise<Hindsight> {
  const { log } = past;
  const [latestCut, earlierCut] = [cutAt(past, 1), cutAt(past, 2)];
  const refused = (why: string, premise: Premise | null = null): Hindsight => ({
    forecast: null,
    whyNoForecast: `There is no forecast: ${why}`,
    premise,
  });

  let why = whyUnusable(past, latestCut);
  if (why !== null) return refused(why);
  const coreness = await past.earlierCoreness();
  const isSampled = sampleFor(coreness, log.hashes);
  const people = Int32Array.from(
    placesOf(coreness.length, (person) => isSampled[person] * coreness[person] > 0),
  );
  const latest = cohortOf(past, activeDays, latestCut, people);
  why = whyTooFew(latest);
  if (why !== null) return refused(why);
  const slope = slopeOf(
    latest,
    people.map((person) => coreness[person]),
  );
  const { tested } = latest;
  const premise = slope && { tested, byCoreness: stayingOf(activeDays, coreness, tested), slope };

  why = whyUnusable(past, earlierCut);
  if (why !== null) return refused(why, premise);
  const earlier = cohortOf(
    past,
    activeDays,
    earlierCut,
    await log.membersAmong(isSampled, earlierCut.span),
  );
  why = whyTooFew(earlier);
  if (why !== null) return refused(why, premise);
  return { forecast: learnForecast(earlier, latest), whyNoForecast: null, premise };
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

/** 1 for each of an even sample of the people, which holds about `MOST_FITTED` of those with a coreness. */
function sampleFor(coreness: Int32Array, hashes: Uint32Array): Uint8Array {
  const share = MOST_FITTED / coreness.reduce((count, level) => count + +(level > 0), 0);
  return new Uint8Array(coreness.length).map((_, person) => +(hashes[person] < share * 2 ** 32));
}

function cohortOf({ ahead }: Past, activeDays: Lists, cut: Cut, people: Int32Array): Cohort {
  return {
    ...cut,
    habits: habitsOf(activeDays, people, cut.span, monthsBefore(cut.span.end, ahead)),
    left: Uint8Array.from(people, (person) => +!isActiveIn(activeDays, person, cut.tested)),
  };
}

function stayingOf(activeDays: Lists, coreness: Int32Array, tested: Days): Premise['byCoreness'] {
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
