/** A campaign before it is launched and while it runs, in the same words everywhere. */
import { countOf, formatNumber, inTwoDigits } from './amounts';
import type {
  Detectable,
  Launch,
  LaunchPreview,
  Power,
  CampaignProgress,
  ReplacementCost,
  MemberStatus,
} from './api';
import { formatShare } from './leaving';
import { formatCost } from './money';
import type { PlanSummary } from './plan';

export const USUAL_HOLDOUT = 0.2;

export const STATUS_TITLES: Record<MemberStatus, string> = {
  'to ask': 'To ask',
  contacted: 'Contacted',
  accepted: 'Accepted',
  declined: 'Declined',
  'opted out': 'Opted out',
  'held out': 'Held out',
};
export const STATUSES = Object.keys(STATUS_TITLES) as MemberStatus[];

/** On this computer's calendar. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

export function usualName(date: string): string {
  return `Campaign of ${date}`;
}

/** A difference between two shares, in percentage points and without the unit. */
export function inPoints(share: number): string {
  const points = 100 * share;
  return formatNumber(Number(points.toFixed(Math.abs(points) < 9.95 ? 1 : 0))).replace('-', '−');
}

export function isTooSmall({ anchors, anchorsNeeded }: Power): boolean {
  return anchors < anchorsNeeded;
}

export function drawSentences({ listed, leftOut, power }: LaunchPreview): string[] {
  const outside = power ? listed - power.anchors : 0;
  return [
    leftOut > 0 &&
      `The campaign leaves out ${countOf(leftOut, 'anchor')} who said no, or whom another campaign holds out.`,
    power
      ? `About ${formatNumber(power.heldOut)} of the ${countOf(listed, 'anchor')} are held out at random. They are drawn in ${formatNumber(power.clusters)} clusters, so that anchors who hold up the same followers stay together.`
      : 'Nobody is held out, so nothing will show what the campaign caused.',
    outside > 0 &&
      `${countOf(outside, 'anchor is', 'anchors are')} not in the draw, since they have been contacted or are on another campaign’s list.`,
    power !== null &&
      power.followers + power.looseFollowers > 0 &&
      `The lift through the network is measured on ${countOf(power.followers, 'follower')}${power.looseFollowers > 0 ? `. It leaves out ${formatNumber(power.looseFollowers)} more, who belong to no single cluster` : ''}.`,
  ].filter((sentence) => sentence !== false);
}

export function detectableSentence({ anchors, followers }: Detectable): string {
  const needs = (lift: number, who: string): string =>
    lift < 1
      ? `staying among ${who} must rise by ${inPoints(lift)} points or more`
      : `no rise in staying among ${who} would be enough`;
  const ofFollowers =
    followers === null
      ? ''
      : ` To show one through the network, ${needs(followers, 'their followers')}.`;
  return `For a follow-up to show an effect four times in five, ${needs(anchors, 'the anchors')}.${ofFollowers}`;
}

export function sizeSentence(power: Power): string {
  const { leaving, likelyLift, anchorsNeeded, detectable } = power;
  const what =
    detectable.anchors > (leaving ?? 1) ? 'any possible lift among the anchors' : 'a likely lift';
  const basis =
    leaving === null
      ? 'Nothing tells how many of these anchors would leave, so half are assumed to.'
      : `About ${formatShare(leaving)} of these anchors would count as gone if nobody asked them.`;
  const likely = `${basis} A good campaign might keep a quarter of those, which is a lift of ${inPoints(likelyLift)} points.`;
  return isTooSmall(power)
    ? `This campaign is too small to count on showing ${what}. ${likely} To show that takes about ${inTwoDigits(anchorsNeeded)} anchors.`
    : `${likely} This campaign is large enough to show that.`;
}

export function launchSentence({ name, date, asked, heldOut, closedAt }: Launch): string {
  const closed = closedAt === null ? '' : ` It was closed on ${closedAt.slice(0, 10)}.`;
  return `“${name}” was launched on ${date}, with ${formatNumber(asked)} to ask and ${heldOut > 0 ? formatNumber(heldOut) : 'nobody'} held out.${closed}`;
}

export function spendingSentence(
  { budget }: Launch,
  { spent, left, toSpend }: CampaignProgress,
  plan: PlanSummary,
): string {
  const cost = (amount: number): string => formatCost(amount, plan);
  const rest = left >= 0 ? `${cost(left)} left` : `${cost(-left)} over`;
  return plan.costColumn === null
    ? `Contacted ${cost(spent)} of the ${cost(budget)} that were planned, with ${rest}.`
    : `Spent ${cost(spent)} of ${cost(budget)}, with ${rest}. Asking the rest costs ${cost(toSpend)}.`;
}

export function replacementSentence(cost: ReplacementCost, plan: PlanSummary): string {
  const { replaced, furtherCost, totalCost, isLimit } = cost;
  const more = `${isLimit ? 'up to' : 'about'} ${formatCost(furtherCost, plan)} more`;
  const [replacing, total] = [
    `Replacing ${countOf(replaced, 'anchor')}`,
    formatCost(totalCost, plan),
  ];
  return plan.costColumn === null
    ? `${replacing} means asking ${more}. With those who declined, that makes ${total} in all.`
    : `${replacing} costs ${more}. With what was spent on those who declined, the total comes to ${total}.`;
}

/** What it means to close the campaign. */
export function closingSentence({ heldOut, isFollowedUp }: Launch): string {
  if (heldOut === 0) return 'Its list and its answers are kept.';
  const risk = isFollowedUp
    ? ''
    : ' It has not been followed up yet: to ask them before its months are over would spoil the lift.';
  return `New runs may ask the ${countOf(heldOut, 'member')} whom it held out.${risk}`;
}
