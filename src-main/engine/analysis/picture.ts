/**
 * Chooses what the picture of an anchor's neighborhood shows: its nearest followers, the helpers
 * that hold most of them, and counted groups for the rest, each of which opens a page at a time.
 */
import { groups } from 'd3-array';
import type { NeighborhoodGroup } from '../../../src-shared/api/insights';
import type { Vertex } from '../../../src-shared/graph';
import type { Surroundings } from './surroundings';

const FOLLOWERS_SHOWN = 260;
const HELPERS_SHOWN = { 'other-anchor': 15, supporter: 8 } as const;
const HOLDERS_REVEALED = 60;
const PAGE = 100;
/** The largest groups of followers are by coreness; all smaller ones go into one more. */
const GROUPS_BY_CORENESS = 6;
const ATTACHMENTS_PER_GROUP = 3;

export interface PictureGroup extends Omit<NeighborhoodGroup, 'attachedTo'> {
  attachedTo: Vertex[];
}

export interface Picture {
  vertices: Vertex[];
  edges: Tie[];
  groups: PictureGroup[];
}

interface Reserve extends Pick<PictureGroup, 'role' | 'coreness'> {
  members: Vertex[];
}

/** `expand` holds keys of groups. `reveal` is a follower to show with all that holds it. */
export function choosePicture(
  surroundings: Surroundings,
  expand: readonly string[],
  reveal: Vertex | null,
): Picture {
  const sketch = drawFirstView(surroundings);
  const reserves = reservesOf(surroundings, sketch.drawn).map((reserve) => ({
    ...reserve,
    key: openPages(sketch, reserve, expand),
  }));
  if (reveal !== null && surroundings.roleOf(reveal) === 'follower') {
    drawWithHolders(surroundings, sketch, reveal);
  }

  const hangsOn = nearestDrawn(surroundings, sketch.drawn);
  const hiddenGroups = reserves.flatMap(({ members, ...group }) => {
    const hooks = members.filter((v) => !sketch.drawn.has(v)).map((v) => hangsOn[v]);
    const attachedTo = commonest(hooks, ATTACHMENTS_PER_GROUP);
    return hooks.length === 0 ? [] : [{ ...group, count: hooks.length, attachedTo }];
  });
  return { vertices: [...sketch.drawn], edges: sketch.ties(), groups: hiddenGroups };
}

function drawFirstView(surroundings: Surroundings): Sketch {
  const sketch = new Sketch(surroundings);
  for (const follower of surroundings.followers) {
    if (sketch.drawn.size > FOLLOWERS_SHOWN) break;
    sketch.draw(follower);
  }
  const { followersHeld } = surroundings;
  const nearby = surroundings.helpers
    .filter((v) => !sketch.drawn.has(v) && sketch.drawn.has(surroundings.parentOf(v)))
    .sort((a, b) => followersHeld[b] - followersHeld[a]);
  for (const [role, count] of Object.entries(HELPERS_SHOWN)) {
    const helpers = nearby.filter((v) => surroundings.roleOf(v) === role);
    for (const helper of helpers.slice(0, count)) sketch.draw(helper);
  }
  return sketch;
}

/** Splits what the first view leaves out. The split stays the same however much is opened later. */
function reservesOf(surroundings: Surroundings, drawn: Set<Vertex>): Reserve[] {
  const { coreness } = surroundings.attribution.problem;
  const followers = surroundings.followers.filter((v) => !drawn.has(v));
  const helpers = surroundings.helpers.filter((v) => !drawn.has(v));
  const levels = commonest(
    followers.map((v) => coreness[v]),
    GROUPS_BY_CORENESS,
  );
  const levelOf = (v: Vertex): number | null => (levels.includes(coreness[v]) ? coreness[v] : null);
  return [
    ...[...levels, null].map((level) => ({
      role: 'follower' as const,
      coreness: level,
      members: followers.filter((v) => levelOf(v) === level),
    })),
    ...(['other-anchor', 'supporter'] as const).map((role) => ({
      role,
      coreness: null,
      members: helpers.filter((v) => surroundings.roleOf(v) === role),
    })),
  ];
}

/** Draws the pages that were asked for, and returns the key of the next. */
function openPages(sketch: Sketch, reserve: Reserve, expand: readonly string[]): string {
  for (let start = 0; ; start += PAGE) {
    const key = `${reserve.role}:${reserve.coreness ?? 'any'}:${start}`;
    if (!expand.includes(key)) return key;
    for (const member of reserve.members.slice(start, start + PAGE)) sketch.draw(member);
  }
}

function drawWithHolders(surroundings: Surroundings, sketch: Sketch, follower: Vertex): void {
  sketch.draw(follower);
  if (!sketch.drawn.has(follower)) return;
  const holders = surroundings.attribution.holdersOf(follower).sort();
  for (const holder of holders.subarray(0, HOLDERS_REVEALED)) sketch.drawHolder(holder, follower);
}

/** For each vertex of the surroundings, the first drawn one on its path to the anchor. */
function nearestDrawn(surroundings: Surroundings, drawn: Set<Vertex>): Int32Array {
  const nearest = new Int32Array(surroundings.attribution.problem.graph.vertexCount);
  for (const v of surroundings.vertices) {
    nearest[v] = drawn.has(v) ? v : nearest[surroundings.parentOf(v)];
  }
  return nearest;
}

function commonest(values: readonly number[], limit: number): number[] {
  return groups(values, (value) => value)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, limit)
    .map(([value]) => value);
}

/** A vertex that would bring in a longer path than this stays in its group. */
const LONGEST_PATH = 300;
/** Past either limit a picture with all its ties is a hairball. */
const MOST_TIES_PER_VERTEX = 3;
const MOST_TIES = 350;
/** In a crowded picture, how many ties show what another anchor holds. */
const TIES_OF_OTHER_ANCHOR = 4;

type Tie = [holder: Vertex, held: Vertex];

/** The part of an anchor's surroundings that is drawn. It only grows, and stays connected. */
class Sketch {
  /** In the order of drawing, the anchor first. */
  readonly drawn: Set<Vertex>;
  /** The ties that are always shown, by their two ends. They include a spanning tree. */
  private readonly essential = new Map<string, Tie>();

  constructor(private readonly surroundings: Surroundings) {
    this.drawn = new Set([surroundings.anchor]);
  }

  /** Draws a vertex with its path to the anchor. */
  draw(vertex: Vertex): void {
    const { surroundings } = this;
    const path: Vertex[] = [];
    for (let v = vertex; !this.drawn.has(v); v = surroundings.parentOf(v)) {
      if (path.push(v) > LONGEST_PATH) return;
    }
    for (const v of path.reverse()) {
      const parent = surroundings.parentOf(v);
      this.drawn.add(v);
      keep(this.essential, surroundings.leansOnAnchor(v) ? [parent, v] : [v, parent]);
    }
  }

  /** Draws a holder of a follower that is drawn already, with the tie between them. */
  drawHolder(holder: Vertex, follower: Vertex): void {
    this.drawn.add(holder);
    keep(this.essential, [holder, follower]);
  }

  /** Every tie that holds a drawn follower if there are few; if not, only those that explain most. */
  ties(): Tie[] {
    const all = new Map(this.essential);
    const few = new Map(this.essential);
    const tiesOfAnchor = new Map<Vertex, number>();
    for (const tie of this.holdingTies()) {
      keep(all, tie);
      if (this.surroundings.roleOf(tie[0]) !== 'other-anchor') continue;
      const count = (tiesOfAnchor.get(tie[0]) ?? 0) + 1;
      tiesOfAnchor.set(tie[0], count);
      if (count <= TIES_OF_OTHER_ANCHOR) keep(few, tie);
    }
    const fits = all.size <= Math.min(MOST_TIES, MOST_TIES_PER_VERTEX * this.drawn.size);
    return [...(fits ? all : few).values()];
  }

  private *holdingTies(): Iterable<Tie> {
    for (const held of this.drawn) {
      if (!this.surroundings.leansOnAnchor(held)) continue;
      for (const holder of this.surroundings.attribution.holdersOf(held).sort()) {
        if (this.drawn.has(holder)) yield [holder, held];
      }
    }
  }
}

function keep(ties: Map<string, Tie>, tie: Tie): void {
  const key = `${Math.min(...tie)} ${Math.max(...tie)}`;
  if (!ties.has(key)) ties.set(key, tie);
}
