/**
 * Chooses what the picture of an anchor's neighborhood shows: its nearest followers, the helpers
 * that hold most of them, and counted groups for the rest, each of which opens a page at a time.
 */
import type { Role } from '../../../src-shared/api/insights';
import type { Vertex } from '../../../src-shared/graph';
import { Sketch, type Tie } from './sketch';
import type { Surroundings } from './surroundings';

const FOLLOWERS_SHOWN = 260;
const HELPERS_SHOWN = { 'other-anchor': 15, supporter: 8 } as const;
const HOLDERS_REVEALED = 60;
const PAGE = 100;
/** The largest groups of followers are by coreness; all smaller ones go into one more. */
const GROUPS_BY_CORENESS = 6;
const ATTACHMENTS_PER_GROUP = 3;

export interface PictureGroup {
  /** Names the group's next page. */
  key: string;
  role: Role;
  /** The original coreness of all its members, or null if it is not by coreness. */
  coreness: number | null;
  count: number;
  attachedTo: Vertex[];
}

export interface Picture {
  vertices: Vertex[];
  edges: Tie[];
  hiddenEdges: number;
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
  const groups = reserves.flatMap(({ members, ...group }) => {
    const hooks = members.filter((v) => !sketch.drawn.has(v)).map((v) => hangsOn[v]);
    const attachedTo = commonest(hooks, ATTACHMENTS_PER_GROUP);
    return hooks.length === 0 ? [] : [{ ...group, count: hooks.length, attachedTo }];
  });
  const { shown, hidden } = sketch.ties();
  return { vertices: [...sketch.drawn], edges: shown, hiddenEdges: hidden, groups };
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
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, limit)
    .map(([value]) => value);
}
