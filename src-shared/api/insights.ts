import * as z from 'zod';
import type { Expectation, ExpectedGain, Totals } from '../solution';
import { assumptions } from './campaign-plan';
import { page, rowId, takes, text, vertexId, vertexIds, type Member, type Page } from './common';

export interface AnchorRow extends Member {
  rank: number;
  cost: number;
  gainAdded: number;
  runningGain: number;
  /** What the whole list would lose without this anchor. */
  gainLost: number;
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
  followers: number;
  /** Of those, the ones that also need another anchor, and so are counted there too. */
  sharedFollowers: number;
  /** The anchor first. */
  vertices: NeighborhoodVertex[];
  /** Each from a holder to the one that it holds. They connect all of `vertices`. */
  edges: [string, string][];
  /** How many more such edges among `vertices` were left out, to keep the picture clear. */
  hiddenEdges: number;
  groups: NeighborhoodGroup[];
}

export interface FollowerExplanation {
  follower: FollowerRow;
  /** The neighbors that hold it at its new coreness; `total` is at least that coreness. */
  holders: Page<NeighborhoodVertex>;
  /** Dropping any one of these returns it to its old coreness. Empty if others would stand in. */
  dependsOn: Member[];
  /** Anchors that together are enough to lift it, with none to spare. They include `dependsOn`. */
  liftedBy: Member[];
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

const graph = z.strictObject({ graph: rowId });
/** With a run, members have the names and columns that it shows. */
const members = graph.extend({ run: rowId.optional() });
/** The first `size` anchors of a set. */
export const prefix = z.strictObject({ anchorSet: rowId, size: z.int().nonnegative() });
export type Prefix = z.infer<typeof prefix>;
/** A list that is not stored, under the costs and values of a run. */
export const draftList = z.strictObject({ run: rowId, anchors: vertexIds });

/** Questions that need the graph. A worker that keeps it loaded answers them. */
export const INSIGHT_ENDPOINTS = {
  /** By id or label, best match first; an empty query lists all. */
  'members.search': takes(members.extend({ query: text, ...page })).gives<Page<Member>>(),
  'members.get': takes(members.extend({ ids: vertexIds })).gives<Member[]>(),
  /** The commonest cells of a column. */
  'members.values': takes(graph.extend({ column: text })).gives<
    { value: string; count: number }[]
  >(),
  'insights.meanByCoreness': takes(graph.extend({ column: text })).gives<MeanByCoreness>(),
  'insights.anchors': takes(prefix).gives<{ columns: string[]; rows: AnchorRow[] }>(),
  'insights.neighborhood': takes(
    prefix.extend({
      anchor: vertexId,
      expand: z.array(text).max(100),
      reveal: vertexId.nullable(),
    }),
  ).gives<Neighborhood>(),
  /** The followers of one anchor, or with null those of the whole prefix. */
  'insights.followers': takes(
    prefix.extend({ anchor: vertexId.nullable(), query: text, ...page }),
  ).gives<Page<FollowerRow>>(),
  'insights.explain': takes(prefix.extend({ follower: vertexId })).gives<FollowerExplanation>(),
  'insights.score': takes(draftList).gives<Totals>(),
  /** By a column's cells, or with null by coreness. */
  'insights.benefit': takes(prefix.extend({ column: text.nullable() })).gives<Share[]>(),
};

/** Questions that take many scenarios. Each has a worker of its own, until the next of its kind comes. */
export const SAMPLING_ENDPOINTS = {
  'sampling.expectation': takes(
    z.strictObject({ anchorSet: rowId, assumptions }),
  ).gives<Expectation>(),
  /** Under the run's assumptions; null if it has none. */
  'sampling.draft': takes(draftList).gives<Expectation | null>(),
  /** Anchors that have answered count as certain. */
  'sampling.risk': takes(prefix.extend({ assumptions })).gives<Risk>(),
};
