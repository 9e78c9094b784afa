/** A list that has been launched as a campaign: its holdout, where it stands, and what came of it. */
import * as z from 'zod';
import type { Days } from '../calendar';
import { PARAMETERS } from '../options/parameters';
import { name, type Member, type Page } from './common';
import { prefix } from './insights';
import type { Mark, Stance } from './runs';
import { numberSchema } from './schemas';

const vertices = z.array(z.int().nonnegative());

const cluster = z.object({ anchors: vertices, followers: vertices });
/** Anchors who are asked or held out together, and the followers who need no others. */
export type Cluster = z.infer<typeof cluster>;

const detectable = z.object({ anchors: z.number(), followers: z.number().nullable() });
/** The smallest lifts that would show in four campaigns of five. Null where no follower has a cluster. */
export type Detectable = z.infer<typeof detectable>;

export const design = z.object({
  list: vertices,
  /** Of that list, under the run's assumptions. */
  expectedGain: z.number().nullable(),
  /** The list without the held out, and without those who had said no. */
  asked: vertices,
  /** In the order of the draw. None without a holdout. */
  clusters: z.array(cluster),
  /** The places of the clusters that were drawn. */
  heldOut: vertices,
  /** The followers who have no cluster. */
  looseFollowers: vertices,
  detectable: detectable.nullable(),
});
/** All that is fixed before anyone is asked. */
export type Design = z.infer<typeof design>;

export const staying = z.object({
  days: z.object({ start: z.int(), end: z.int() }),
  /** The log has no direction, so a row counted for both its members. */
  countsEitherEnd: z.boolean(),
  stayed: vertices,
  gone: vertices,
});
/** What a later log showed. A member who has been erased is in neither list. */
export type Staying = z.infer<typeof staying>;

export const launchPlan = prefix.extend({ holdout: z.number().min(0).max(1) });
export type LaunchPlan = z.infer<typeof launchPlan>;

export const newLaunch = launchPlan.extend({
  name,
  date: z.iso.date(),
  /** Without one it is drawn at random. */
  seed: numberSchema(PARAMETERS.seed.takes).optional(),
});
export type NewLaunch = z.infer<typeof newLaunch>;

/** What a holdout could show, told before it is drawn. */
export interface Power {
  detectable: Detectable;
  /** The anchors in the draw, and about how many of them it holds out. */
  anchors: number;
  heldOut: number;
  clusters: number;
  followers: number;
  looseFollowers: number;
  /** The share of those anchors who would leave unasked. Null where nothing tells. */
  leaving: number | null;
  /** What a good campaign might achieve, and how many anchors it takes to show that. */
  likelyLift: number;
  anchorsNeeded: number;
}

export interface LaunchPreview {
  /** Those on the list who may be asked. */
  listed: number;
  /** Those who have said no, or whom another campaign holds out. */
  leftOut: number;
  /** Null without a holdout. */
  power: Power | null;
  /** The budget at which as many are asked as this list has. */
  enlargedBudget: number | null;
}

export type MemberStatus = Stance | 'to ask';

export interface OutreachRow extends Member {
  status: MemberStatus;
  cost: number;
  isReplacement: boolean;
}

/** Where a campaign stands. */
export interface CampaignProgress {
  counts: Record<MemberStatus, number>;
  /** On all who have been contacted, whatever they said. */
  spent: number;
  /** Of the campaign's budget. Replacements can take it below 0. */
  left: number;
  /** What asking the rest will cost. */
  toSpend: number;
  /** How many have said no, and are not replaced yet. */
  toReplace: number;
}

/** What replacing those who said no would come to. */
export interface ReplacementCost {
  replaced: number;
  furtherCost: number;
  /** With what was spent on those who declined. */
  totalCost: number;
  /** False for a run with a target, which spends what it takes. */
  isLimit: boolean;
}

export interface AnswerChange extends Pick<Member, 'id' | 'label'> {
  was: MemberStatus;
  now: Mark;
}

/** What a call list that has come back would change. */
export interface AnswerPreview {
  changes: AnswerChange[];
  unchanged: number;
  notes: string[];
}

/** As shares, with a 90% interval. */
export interface Lift {
  estimate: number;
  low: number;
  high: number;
}

export interface Stayed {
  members: number;
  stayed: number;
}

export type ResultPart =
  'asked' | 'heldOut' | 'followers' | 'followersOfAsked' | 'followersOfHeldOut' | 'replacements';

/** Who stayed, and what that shows. */
export interface Results extends Pick<Staying, 'countsEitherEnd'> {
  days: Days;
  isLaunched: boolean;
  stayed: Record<ResultPart, Stayed>;
  /** Null without a holdout. One of the two is null where a part has nobody. */
  lift: Record<'anchors' | 'followers', Lift | null> | null;
  /** Those whom the lift leaves out: anchors who were not in the draw, and followers with no cluster. */
  outside: Record<'anchors' | 'followers', number>;
  /** The share of the asked who accepted and stayed. Null if none did, since no run can plan on that. */
  rate: number | null;
}

export interface GoneAnchor extends Member {
  status: MemberStatus;
}

/** A later log, or the one that was last read, on a list. */
export type FollowUpOutcome =
  | {
      results: Results;
      anchorsGone: GoneAnchor[];
      followersGone: Page<Member>;
      warnings: string[];
    }
  | { results: null; whyUnknown: string };
