/** From a log's dated rows to each member's activity, and the columns that show it. */
import { range } from 'es-toolkit';
import { USUAL_AHEAD, type Activity, type Turnover } from '../../../src-shared/activity';
import {
  formatDayNumber,
  monthOf,
  monthsBefore,
  NO_DAY,
  startOf,
  type Days,
} from '../../../src-shared/calendar';
import { columnLike, type VertexColumn } from '../../../src-shared/network';
import { TextColumn } from '../../../src-shared/text-column';
import { habitsOf, isActiveIn, MonthTally, rowsByMonth } from '../../engine/forecast/habits';
import { leaveChancesOf } from '../../engine/forecast/leaving';
import type { ReadNetwork } from '../../formats/read-network';
import type { DatedLog } from '../../formats/ties/activity/dated-log';
import { extentOf } from './extent';
import { hindsightOf, type Past } from './hindsight';

const ALL_DAYS: Days = { start: NO_DAY, end: Infinity };
/** A chance is known no better than to a tenth of a point, and every table and export shows the same figure. */
const STEPS_OF_CHANCE = 1000;

export async function withActivity(read: ReadNetwork, log: DatedLog): Promise<ReadNetwork> {
  const { network, timeline, recipe } = read;
  const extent = extentOf(timeline, log.span.end);
  if (!extent) return read;
  log.progress.begin('Learning who leaves');
  const ahead = recipe.ahead ?? USUAL_AHEAD;
  const past = { log, activeDays: await log.activeDays(), extent, ahead };
  const activity = await activityOf(past, network.graph.vertexCount);
  const columns = columnsOf(activity).filter(({ name }) => !columnLike(name, network.columns));
  return { ...read, network: { ...network, activity, columns: [...network.columns, ...columns] } };
}

async function activityOf(past: Past, vertexCount: number): Promise<Activity> {
  const { log, activeDays, extent, ahead } = past;
  const { days, filled, now, period } = extent;
  const hindsight = await hindsightOf(past);

  const vertices = new Int32Array(vertexCount).map((_, vertex) => vertex);
  // Rows that come after the log has thinned out still show that their members are there.
  const seen = { start: Math.max(days.start, log.span.start), end: days.end };
  const span = { start: seen.start, end: now > seen.start ? now : days.end };
  const habits = habitsOf(activeDays, vertices, seen, ahead, now);
  const recentFrom = period > ahead ? null : filled[filled.length - 1] - ahead + 1;
  const recent = { start: recentFrom === null ? NO_DAY : startOf(recentFrom), end: days.end };
  const { model } = hindsight.forecast ?? {};
  const chances = model && leaveChancesOf(model, habits, span);

  const quiet = new Uint8Array(vertexCount);
  const leaveChances = new Float64Array(vertexCount).fill(NaN);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const hasOnlyUndatedRows =
      habits.rows[vertex] === 0 &&
      isActiveIn(activeDays, vertex, ALL_DAYS) &&
      !isActiveIn(activeDays, vertex, days);
    if (hasOnlyUndatedRows) continue;
    quiet[vertex] = +(recentFrom !== null && !isActiveIn(activeDays, vertex, recent));
    if (chances)
      leaveChances[vertex] = Math.round(STEPS_OF_CHANCE * chances[vertex]) / STEPS_OF_CHANCE;
  }
  const summary = {
    ahead,
    span,
    recentFrom,
    quiet: quiet.reduce((count, isQuiet) => count + isQuiet, 0),
    months: turnoverOf(past, vertexCount, span),
    ...hindsight,
  };
  return { ...habits, summary, months: rowsByMonth(activeDays, habits, seen), quiet, leaveChances };
}

/** For each month of the span, up to the last that the log fills. */
function turnoverOf(past: Past, vertexCount: number, span: Days): Turnover[] {
  const { activeDays, extent, ahead } = past;
  const { days, filled, period } = extent;
  const start = Math.max(days.start, monthsBefore(startOf(monthOf(span.start)), ahead));
  const tally = new MonthTally(activeDays, { start, end: days.end });
  const { rows, firstMonth } = tally;
  const [active, joined, left] = range(3).map(() => new Int32Array(rows.length));
  const longestGap = Math.max(ahead, period);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    tally.count(vertex);
    for (let place = tally.from, last = -1; place < tally.to; place++) {
      if (rows[place] === 0) continue;
      active[place]++;
      const wasAway = last >= 0 && place - last > longestGap;
      if (wasAway) left[last]++;
      if (wasAway || last < 0) joined[place]++;
      last = place;
    }
    if (tally.to > 0) left[tally.to - 1]++;
  }
  const lastFilled = filled[filled.length - 1];
  return range(monthOf(span.start), lastFilled + 1)
    .filter((month) => (lastFilled - month) % period === 0)
    .map((month) => ({
      month,
      active: active[month - firstMonth],
      joined: month - longestGap < monthOf(days.start) ? null : joined[month - firstMonth],
      left: month + longestGap > lastFilled ? null : left[month - firstMonth],
    }));
}

function columnsOf({ lastDays, activeMonths, quiet, leaveChances }: Activity): VertexColumn[] {
  const all = {
    last_active: TextColumn.ofNumbers(lastDays, (day) =>
      day === NO_DAY ? '' : formatDayNumber(day),
    ),
    active_months: TextColumn.ofNumbers(activeMonths, String),
    quiet: TextColumn.ofNumbers(quiet, (isQuiet) => (isQuiet ? 'yes' : 'no')),
    leave_chance: TextColumn.ofNumbers(leaveChances, (chance) =>
      Number.isNaN(chance) ? '' : String(chance),
    ),
  };
  return Object.entries(all).map(([name, cells]) => ({ name, cells, isOfActivity: true }));
}
