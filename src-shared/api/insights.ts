import * as z from 'zod';
import type { Expectation, ExpectedGain, Solution } from '../solution';
import { rowId, text, vertexIds, type Member, type Page, type RunId } from './common';

export interface AnchorRow extends Member {
  rank: number;
  cost: number;
  gainAdded: number;
  runningGain: number;
  /** What the whole list would lose without this anchor, if nobody leaves. */
  gainLost: number;
  /** Unless they are asked. Null where the campaign has nobody leave. */
  leaveChance: number | null;
  /** Their ids. Those with whom it shares most followers come first. */
  partners: string[];
  /** How many are left out of those, since a huge partner group is named only for its first member. */
  morePartners: number;
  /** The name of its partner group: A, B and so on, down the list. */
  group: string | null;
  /** In a run that replaces declined anchors: it was not on the list before. */
  isNew: boolean;
}

/** How the answers so far leave a list. */
export interface Standing {
  accepted: number;
  declined: number;
  /** On the do-not-contact list since the run was made. */
  optedOut: number;
  /** Recruited before the run, and with no answer since. */
  kept: number;
  contacted: number;
  heldOut: number;
  toAsk: number;
  /** Without those who declined, opted out or are held out. */
  gain: number;
  /** Of the accepted and the kept alone. */
  securedGain: number;
}

/** A member who falls when an anchor is dropped. */
export interface Domino extends Member {
  /** From 1. */
  wave: number;
  /** The neighbors that hold it while the anchor stays. */
  has: number;
  /** Its coreness with the anchor. */
  needs: number;
  /** False for one who only slips, and stays a follower of the other anchors. */
  fallsBack: boolean;
}

export interface Wave {
  followers: number;
  slipping: number;
}

export interface JoiningPartner extends Member {
  /** How many of the anchor's followers need it too. */
  shared: number;
  /** The first of those to fall. */
  joinsAt: Pick<Domino, 'id' | 'wave'>;
}

/** What falls, and in which order, when one anchor is dropped. */
export interface Dominoes {
  anchor: Member;
  /** The campaign's. Only those who fall out of it are then followed. */
  core: number | null;
  /** Where the anchor may leave. Those who would then fall are among its followers. */
  leaveChance: number | null;
  followers: number;
  /** Of those, the ones that also need another anchor. */
  sharedFollowers: number;
  /** Down to the last that has a follower. */
  waves: Wave[];
  /** The start of the first wave. */
  first: Domino[];
  /** Those with whom it shares most followers come first. */
  partners: JoiningPartner[];
}

/** Another way to spend a run's budget, to measure its list against. */
export type Yardstick = Pick<Solution, 'curve' | 'costCurve' | 'expectation'>;

/** The first three are methods too. */
export type RuleName = 'degree' | 'at-risk' | 'column' | 'leaving' | 'value';

/** That of the best simple rule. */
export interface RuleList extends Yardstick {
  rule: RuleName;
}

export interface Yardsticks {
  /** Null if it took too long, and absent if it was not asked for. */
  greedy?: Yardstick | null;
  rule: RuleList;
}

/** The start of a stored list that gains more than the one shown, and costs no more. */
export interface BetterList extends Prefix {
  run: RunId;
  /** The expected gain, where the run has assumptions. */
  gain: number;
  /** It is greedy's list, from which a search began. */
  isGreedy: boolean;
}

export interface FollowerRow extends Member {
  corenessAfter: number;
  /** How many anchors it cannot do without. */
  dependencies: number;
}

export type Role = 'anchor' | 'other-anchor' | 'follower' | 'supporter';

export interface NeighborhoodVertex extends Member {
  role: Role;
  /** Null for anchors, which are never peeled. */
  corenessAfter: number | null;
}

/** Vertices that are counted instead of drawn. */
export interface NeighborhoodGroup {
  /** Passing it in `expand` draws more of them; those left come back under a new key. */
  key: string;
  role: Role;
  /** The original coreness of them all; null if the group is not by coreness. */
  coreness: number | null;
  count: number;
  /** The drawn vertices that the group hangs on. */
  attachedTo: string[];
}

/** An anchor's followers are those who would fall back if it alone were dropped from the list. */
export interface Neighborhood {
  anchor: string;
  /** The anchor first. */
  vertices: NeighborhoodVertex[];
  /** Each from a holder to the one that it holds. They connect all of `vertices`. */
  edges: [string, string][];
  groups: NeighborhoodGroup[];
}

export interface FollowerExplanation {
  follower: FollowerRow;
  /** The neighbors that hold it at its new coreness, or in the campaign's core. */
  holders: Page<NeighborhoodVertex>;
  /** Without any one of these it is no follower. Empty if others would stand in. */
  dependsOn: Member[];
  /** Anchors that together are enough to lift it, with none to spare. They include `dependsOn`. */
  liftedBy: Member[];
  /**
   * From the first wave to the follower, each holding the next; of a long chain, the two ends. Empty
   * if the follower would stand without the anchor that was asked about.
   */
  chain: Domino[];
}

export interface Risk extends ExpectedGain, Pick<Expectation, 'expectedCurve' | 'standardError'> {
  fullGain: number;
  samples: number;
  histogram: { from: number; to: number; samples: number }[];
  /** Costliest first. `loss` is the mean gain lost when the anchor declines instead of accepting. */
  refusals: (Member & { rate: number; loss: number })[];
}

/** Over the vertices whose cell is filled. */
export interface MeanByCoreness {
  points: { coreness: number; mean: number; vertices: number }[];
  /** Spearman's rank correlation, from -1 to 1; null if either side never varies. */
  correlation: number | null;
}

export interface Share {
  group: string;
  vertices: number;
  anchors: number;
  followers: number;
  gain: number;
}

export interface Benefit {
  shares: Share[];
  /** Where members leave, a share's followers and gain are means over the scenarios. */
  isExpected: boolean;
  /** In words, the groups in which nobody is lifted; null if there are none. */
  leftOut: string | null;
  /** By coreness: the levels at the bottom, if nobody is lifted there. */
  lowestLeftOut: { from: number; to: number } | null;
}

/** By the id, the degree, the coreness, or one of the columns. */
export const memberOrder = z.strictObject({
  by: z.union([z.enum(['id', 'degree', 'coreness']), z.strictObject({ column: text })]),
  descending: z.boolean(),
});
export type MemberOrder = z.infer<typeof memberOrder>;

/** The first `size` anchors of a set. */
export const prefix = z.strictObject({ anchorSet: rowId, size: z.int().nonnegative() });
export type Prefix = z.infer<typeof prefix>;
/** A list that is not stored, under the costs and values of a run. */
export const draftList = z.strictObject({ run: rowId, anchors: vertexIds });

export type DraftList = z.infer<typeof draftList>;
