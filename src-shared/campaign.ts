import { difference } from 'es-toolkit';
import { countOf, formatNumber } from './amounts';
import type { IdPart, ListPart } from './api/list-part';
import type { Barred, EarlierAnswers, Stance } from './api/runs';
import type { Vertex } from './graph';
import { isAssuming, type Assumptions, type CampaignPlan } from './plan';

/** The constraints of a run, resolved to vertices and numbers. A run stores the ones it used. */
export interface Campaign {
  /** 1 for each vertex that may be chosen; null when all may. The others can still be followers. */
  readonly eligible: Uint8Array | null;
  /** They come first, count against the budget and need not be eligible. */
  readonly keep: readonly Vertex[];
  /** Those of the kept who have yet to answer. The others are recruited already. */
  readonly unanswered: readonly Vertex[];
  /** What recruiting each vertex costs, zero or more; null when each costs 1. */
  readonly costs: Float64Array | null;
  /** What each anchor or follower adds to the gain, zero or more; null when each adds 1. */
  readonly values: Float64Array | null;
  /** Only those count who are brought into this k-core; null when any rise counts. */
  readonly core: number | null;
  /** The analyst's own ranking, the highest first. NaN where blank; null without one. */
  readonly scores: Float64Array | null;
  /** Null when everyone is taken to stay and to accept, and no tie to change. */
  readonly uncertainty: Uncertainty | null;
}

/** A plan's assumptions, resolved to numbers. */
export interface Uncertainty {
  /** The chance that a vertex accepts: one for all, or each one's own. The recruited are certain. */
  readonly rates: number | Float64Array;
  /** The chance that a vertex leaves, unless it is an anchor: one for all, or each one's own. */
  readonly leaveChances: number | Float64Array;
  /** The chance that a tie is missing. */
  readonly drift: number;
  /** How many the choice starts with, and the fewest to measure on. Null goes by the graph. */
  readonly scenarios: number | null;
}

/** `own` has the chances that go by member, where the assumptions take them from a column or the forecast. */
export function uncertaintyOf(
  assumptions: Assumptions,
  own: Record<'rates' | 'leaveChances', Float64Array | null>,
): Uncertainty | null {
  if (!isAssuming(assumptions)) return null;
  const { rate, leave, drift, scenarios } = assumptions;
  return {
    rates: own.rates ?? rate ?? 1,
    leaveChances: own.leaveChances ?? Number(leave),
    drift: drift ?? 0,
    scenarios,
  };
}

export function recruitedOf({ keep, unanswered }: Campaign): Vertex[] {
  return difference(keep, unanswered);
}

/** Whether a member with this stance is not to be asked. */
export function isOffList(stance: Stance | undefined): boolean {
  return stance === 'declined' || stance === 'opted out' || stance === 'held out';
}

/** Whether it is settled if they will be an anchor. */
export function isSettled(stance: Stance | undefined): boolean {
  return stance === 'accepted' || isOffList(stance);
}

/** One member's, of chances that may be the same for all. */
export function chanceFor(chances: number | Float64Array, vertex: Vertex): number {
  return typeof chances === 'number' ? chances : chances[vertex];
}

export const OPEN_CAMPAIGN: Campaign = {
  eligible: null,
  keep: [],
  unanswered: [],
  costs: null,
  values: null,
  core: null,
  scores: null,
  uncertainty: null,
};

/** What the parts of a keep list are called that come from answers and earlier runs. */
export const KEPT_AS = {
  accepted: 'Accepted',
  acceptedEarlier: 'Accepted earlier',
  keptBefore: 'Kept before',
  unanswered: 'Yet to answer',
} as const;

export const USUAL_EARLIER_ANSWERS: EarlierAnswers = { keepAccepted: false, askDeclined: false };

export function withoutSource(parts: readonly ListPart[], ...sources: string[]): ListPart[] {
  return parts.filter((part) => part.kind !== 'ids' || !sources.includes(part.source));
}

/** An exclusion by coreness, degree or activity is a choice about one run. Any other is about people, and lasts. */
export function isOptOut(part: ListPart): boolean {
  return part.kind === 'ids' || !part.ofNetwork;
}

/** The entry of the do-not-contact list that has the erased members. */
export function listsTheErased(part: ListPart): part is IdPart {
  return part.kind === 'ids' && part.digests !== undefined;
}

/** A stored plan, as a new run takes it up. That run gets the opt-outs and answers of its own day. */
export function reusablePlan(stored: CampaignPlan): {
  plan: CampaignPlan;
  earlier: EarlierAnswers;
} {
  const keep = withoutSource(stored.keep, KEPT_AS.acceptedEarlier);
  return {
    plan: { ...stored, keep, exclude: stored.exclude.filter((part) => !isOptOut(part)) },
    earlier: { ...USUAL_EARLIER_ANSWERS, keepAccepted: keep.length < stored.keep.length },
  };
}

export function barredCount({ declined, optedOut, heldOut, quiet }: Barred): number {
  return declined + optedOut + heldOut + quiet;
}

/** Null where nobody was left out. */
export function barredSentence(barred: Barred | null): string | null {
  if (barred === null) return null;
  const { declined, optedOut, heldOut, measured, quiet, noLongerKept } = barred;
  const groups = [
    declined > 0 && `${countOf(declined, 'member')} who declined`,
    optedOut > 0 && `${countOf(optedOut, 'member')} on the do-not-contact list`,
    heldOut > 0 && `${countOf(heldOut, 'member')} whom a campaign holds out`,
  ].filter(Boolean);
  const sentences = [
    groups.length > 0 && `This run does not ask ${groups.join(', or ')}.`,
    noLongerKept > 0 &&
      `That includes ${formatNumber(noLongerKept)} who would otherwise have been kept.`,
    quiet > 0 &&
      `${groups.length > 0 ? 'Nor does it' : 'This run does not'} ask ${countOf(quiet, 'member who has', 'members who have')} gone quiet.`,
    measured > 0 &&
      `It does not ask the ${countOf(measured, 'follower')} on whom the lift is measured, and it does not try to lift the holdout’s followers.`,
  ];
  return sentences.filter(Boolean).join(' ') || null;
}
