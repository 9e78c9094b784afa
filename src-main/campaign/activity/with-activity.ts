/** From a log's dated rows to each member's activity, and the columns that show it. */
import { range } from 'es-toolkit';
import type { Activity, Turnover } from '../../../src-shared/activity';
import {
  formatDayNumber,
  monthOf,
  monthsBefore,
  NO_DAY,
  startOf,
  type Days,
} from '../../../src-shared/calendar';
import { listAt, type Lists } from '../../../src-shared/lists';
import { columnLike, type Network, type VertexColumn } from '../../../src-shared/network';
import { TextColumn } from '../../../src-shared/text-column';
import { habitsOf } from '../../engine/forecast/habits';
import { leaveChancesOf } from '../../engine/forecast/leaving';
import { hindsightOf } from './hindsight';
import { beginActiveDays, type Past } from './past';

/** A chance is known no better than to a tenth of a point, and every table and export shows the same figure. */
const STEPS_OF_CHANCE = 1000;

/** `people` has each vertex's number in the log. */
export async function withActivity(
  network: Network,
  people: Int32Array,
  past: Past,
  isForCampaigns = false,
): Promise<Network> {
  past.log.progress.begin('Learning who leaves');
  const usual = await activityOf(past, people, await past.activeDays());
  const { countsTargets, hasDirection } = past.log;
  const needsSilence = isForCampaigns && countsTargets && hasDirection && usual.summary.forecast;
  const activity = needsSilence
    ? { ...usual, silenceChances: await silenceChancesOf(past, people) }
    : usual;
  const columns = columnsOf(activity, past.extent.days).filter(
    ({ name }) => !columnLike(name, network.columns),
  );
  return { ...network, activity, columns: [...network.columns, ...columns] };
}

/** The forecast again, from members' own rows alone. */
async function silenceChancesOf(past: Past, people: Int32Array): Promise<Float64Array | undefined> {
  const { result, close } = beginActiveDays(past.log, undefined, false);
  const { summary, leaveChances } = await activityOf(past, people, await result().finally(close));
  return summary.forecast ? leaveChances : undefined;
}

async function activityOf(past: Past, people: Int32Array, activeDays: Lists): Promise<Activity> {
  const { extent, ahead } = past;
  const { days, filled, now, period } = extent;
  // Rows that come after the log has thinned out still show that their members are there.
  const seen = { start: Math.max(days.start, past.span.start), end: days.end };
  const span = { start: seen.start, end: now > seen.start ? now : days.end };
  const { daysBefore, ...habits } = habitsOf(activeDays, people, seen, monthsBefore(now, ahead));
  const months = turnoverOf(past, habits.months, daysBefore, span);

  const hindsight = await hindsightOf(past, activeDays);
  const { model } = hindsight.forecast ?? {};
  const chances = model && leaveChancesOf(model, habits, span);
  const recentFrom = period > ahead ? null : filled[filled.length - 1] - ahead + 1;
  const quietBefore = recentFrom === null ? NO_DAY : startOf(recentFrom);
  const quiet = new Uint8Array(people.length);
  const leaveChances = new Float64Array(people.length).fill(NaN);
  for (let vertex = 0; vertex < people.length; vertex++) {
    const last = Math.max(habits.lastDays[vertex], daysBefore[vertex]);
    const hasOnlyUndatedRows =
      last === NO_DAY && listAt(activeDays, people[vertex]).includes(NO_DAY);
    if (hasOnlyUndatedRows) continue;
    quiet[vertex] = +(last < quietBefore);
    if (chances)
      leaveChances[vertex] = Math.round(STEPS_OF_CHANCE * chances[vertex]) / STEPS_OF_CHANCE;
  }
  const quietCount = quiet.reduce((count, isQuiet) => count + isQuiet, 0);
  const summary = { ahead, span, recentFrom, quiet: quietCount, months, ...hindsight };
  return { ...habits, summary, quiet, leaveChances };
}

/** For each month of the span, up to the last that the log fills. `daysBefore` has each member's last day before it. */
function turnoverOf(
  { extent: { days, filled, period }, ahead }: Past,
  { starts, items }: Lists,
  daysBefore: Int32Array,
  span: Days,
): Turnover[] {
  const [first, longestGap] = [monthOf(span.start), Math.max(ahead, period)];
  const length = Math.max(0, monthOf(days.end - 1) - first + 1);
  const [active, joined, left] = range(3).map(() => new Int32Array(length));
  for (let vertex = 0; vertex < daysBefore.length; vertex++) {
    const end = starts[vertex + 1];
    let before = daysBefore[vertex] === NO_DAY ? -Infinity : monthOf(daysBefore[vertex]);
    for (let at = starts[vertex]; at < end; before = items[at], at += 2) {
      const month = items[at];
      active[month - first]++;
      joined[month - first] += +(month - before > longestGap);
      left[month - first] += +(at + 2 === end || items[at + 2] - month > longestGap);
    }
  }
  const lastFilled = filled[filled.length - 1];
  return range(first, lastFilled + 1)
    .filter((month) => (lastFilled - month) % period === 0)
    .map((month) => ({
      month,
      active: active[month - first],
      joined: month - longestGap < monthOf(days.start) ? null : joined[month - first],
      left: month + longestGap > lastFilled ? null : left[month - first],
    }));
}

function columnsOf(activity: Activity, { start, end }: Days): VertexColumn[] {
  const { lastDays, activeMonths, quiet, leaveChances } = activity;
  const steps = new Int32Array(quiet.length).map((_, vertex) =>
    Number.isNaN(leaveChances[vertex]) ? 0 : 1 + Math.round(STEPS_OF_CHANCE * leaveChances[vertex]),
  );
  const all = {
    last_active: TextColumn.ofCodes(
      lastDays.map((day) => (day === NO_DAY ? 0 : 1 + day - start)),
      ['', ...range(start, end).map(formatDayNumber)],
    ),
    active_months: TextColumn.ofCodes(
      activeMonths,
      range(monthOf(end) - monthOf(start) + 2).map(String),
    ),
    quiet: TextColumn.ofCodes(quiet, ['no', 'yes']),
    leave_chance: TextColumn.ofCodes(steps, [
      '',
      ...range(STEPS_OF_CHANCE + 1).map((step) => String(step / STEPS_OF_CHANCE)),
    ]),
  };
  return Object.entries(all).map(([name, cells]) => ({ name, cells, isOfActivity: true }));
}
