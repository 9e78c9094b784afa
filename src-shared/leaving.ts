/** Who may leave, and how far to trust that, in the same words everywhere. */
import type { ActivitySummary, Grade, Premise, Slope } from './activity';
import { countOf, formatNumber } from './amounts';
import type { Departures, GraphSummary, Leaving, MemberProfile, OwnActivity } from './api';
import { formatDayNumber, formatDays, formatMonth } from './calendar';
import { option } from './options/mentions';

/** A slope of this size is a clear effect. An interval that holds both it and 0 has settled nothing. */
const CLEAR_SLOPE = 0.75;
/** Below this a forecast is little better than a guess. */
const WEAK_AUC = 0.65;

/** A forecast is good to a point or so, and is never sure. */
export function formatShare(share: number): string {
  const percent = Math.round(100 * share);
  if (percent === 0 && share > 0) return 'under 1%';
  return percent === 100 && share < 1 ? 'over 99%' : `${percent}%`;
}

export function formatSlope(slope: number): string {
  return slope
    .toFixed(2)
    .replace(/^-0\.00$/, '0.00')
    .replace('-', '−');
}

/** Why a graph has no activity, and what would bring it. */
export function whyNoActivity({ report, recipe }: Pick<GraphSummary, 'report' | 'recipe'>): string {
  if (report.activity === 'none')
    return `The rows were not taken for activity, so nobody is quiet and there is no forecast. If they do show who was active, read the file with ${option('activity', 'both')}.`;
  if (report.activity !== null) return 'No row of the span has a time, so there is no forecast.';
  return (report.timeColumn ?? recipe?.timeColumn) === undefined
    ? `This graph has no times. A log that is read with ${option('timeColumn')} also shows who is active, who has gone quiet, and who is likely to leave.`
    : "This graph was stored without its members' activity. An update from its log will bring that, with who is quiet and who is likely to leave.";
}

export function quietSentence({ quiet, recentFrom, ahead }: ActivitySummary): string {
  if (recentFrom === null)
    return `The log's times are coarser than ${countOf(ahead, 'month')}, so nobody counts as quiet.`;
  if (quiet === 0) return `Nobody is quiet: all have been active since ${formatMonth(recentFrom)}.`;
  return `${countOf(quiet, 'member is', 'members are')} quiet: they were last active before ${formatMonth(recentFrom)}.`;
}

/** `source` is the forecast's number of months, or the name of the analyst's own column. */
export function horizonOf(source: number | string): string {
  return typeof source === 'string' ? `by “${source}”` : `in the next ${monthsOf(source)}`;
}

export function departuresSentence(departures: Departures, source: number | string): string {
  const { leaving, members } = departures.notQuiet;
  const about = `About ${formatNumber(Math.round(leaving))}`;
  const how = `${typeof source === 'string' ? ',' : ''} ${horizonOf(source)}`;
  const withQuiet = withTheQuietSentence(departures);
  return withQuiet === null
    ? `${about} of ${countOf(members, 'member')} are likely to leave${how}.`
    : `${about} of the ${formatNumber(members)} who are not quiet are likely to leave${how}. ${withQuiet}`;
}

/** Null if nobody is quiet. */
export function withTheQuietSentence({ all, notQuiet }: Departures): string | null {
  if (notQuiet.members === all.members) return null;
  return `With the quiet who are unlikely to come back, about ${formatNumber(Math.round(all.leaving))} of all ${countOf(all.members, 'member')} will be gone.`;
}

function monthsOf(count: number): string {
  return count === 1 ? 'month' : `${count} months`;
}

export function gradeSentence({ tested, auc }: Grade): string {
  const grade = `The forecast was tested on ${formatDays(tested)}, which it had not been fitted to. It gave a member who left a higher chance than one who stayed ${Math.round(100 * auc)} times in 100 (AUC ${auc.toFixed(3)}).`;
  return auc < WEAK_AUC ? `${grade} A guess gets 50, so do not lean on it.` : grade;
}

export function premiseVerdict({ alone, low, high }: Slope): string {
  if (low > 0)
    return 'On this log, embedded members stay more often, even beside others who are just as active.';
  if (high >= CLEAR_SLOPE)
    return "This log is too small to tell whether coreness adds anything to a member's own activity.";
  const finding =
    high < 0
      ? 'coreness goes with staying less, beside others who are just as active.'
      : "coreness adds nothing to a member's own activity.";
  return alone > Math.max(0, high)
    ? `Embedded members stay more often, but they are also more active: on this log, ${finding}`
    : `On this log, ${finding}`;
}

export function slopeSentence({ alone, adjusted, low, high }: Slope): string {
  return `The slope of staying on coreness is ${formatSlope(alone)} alone. With each member's own activity held equal it is ${formatSlope(adjusted)}, with a 95% interval from ${formatSlope(low)} to ${formatSlope(high)}.`;
}

export interface StayingBand {
  from: number;
  to: number;
  members: number;
  stayed: number;
}

/** The share of a handful of members says little. */
const FEWEST_IN_A_BAND = 30;

/** Neighboring levels of coreness, pooled until each band has enough members to draw. */
export function stayingBands({ byCoreness }: Premise): StayingBand[] {
  const bands: StayingBand[] = [];
  let unplaced = byCoreness.reduce((count, { members }) => count + members, 0);
  for (const { coreness, members, stayed } of byCoreness) {
    let band = bands.at(-1);
    if (!band || Math.min(band.members, unplaced) >= FEWEST_IN_A_BAND)
      bands.push((band = { from: coreness, to: coreness, members: 0, stayed: 0 }));
    band.to = coreness;
    band.members += members;
    band.stayed += stayed;
    unplaced -= members;
  }
  return bands;
}

export function bandTitle({ from, to }: StayingBand): string {
  return from === to ? String(from) : `${from}–${to}`;
}

/** From the usual chance to the member's own: each thing that the forecast goes by, and what it does to the chance. */
export function driverLines(
  { days, rows, recentRows, activeMonths }: OwnActivity,
  { chance, stages }: Leaving,
  ahead: number,
): [fact: string, effect: string][] {
  if (!stages) return [];
  const recent = `${recentRows === 0 ? 'no row' : countOf(recentRows, 'row')} in the last ${monthsOf(ahead)}`;
  return [
    ['Before anything is known of them', `The chance is ${formatShare(stages.usual)}`],
    [
      `${countOf(rows, 'row')} in all, over ${countOf(activeMonths, 'active month')}`,
      effectOf(stages.usual, stages.volume),
    ],
    [
      days
        ? `Last active on ${formatDayNumber(days.last)}, with ${recent}`
        : 'Only named by others',
      effectOf(stages.volume, stages.recency),
    ],
    [
      days
        ? `First active in the span on ${formatDayNumber(days.first)}`
        : 'No first day in the span',
      effectOf(stages.recency, chance),
    ],
  ];
}

function effectOf(before: number, after: number): string {
  const share = formatShare(after);
  if (share === formatShare(before)) return `That leaves it at ${share}`;
  return `That ${after > before ? 'raises' : 'lowers'} it to ${share}`;
}

export function fallersSentence({ fallers: { total }, waves }: MemberProfile): string {
  if (total === 0) return "Nobody's coreness would fall if they left.";
  const all = `If they left, ${countOf(total, 'other member')} would lose a level of coreness`;
  if (waves.length === 1) return `${all}.`;
  return `${all}: ${formatNumber(waves[0])} at once, and ${formatNumber(total - waves[0])} in turn.`;
}
