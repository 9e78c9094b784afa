/**
 * The ties and the peel of sixteen scenarios at once, in AssemblyScript for WebAssembly's SIMD. Each scenario
 * has a **lane**: a bit in a set of lanes, and a 16-bit counter in a pair of vectors.
 *
 * It is the peel of `../../peel.ts`, but a vertex goes in several lanes together. Scenarios are much alike,
 * so its row is walked four or five times where sixteen peels would walk it sixteen times.
 */
type Lanes = u16;
/** Two for each vertex: its lanes 0 to 7, and 8 to 15. */
type Counters = StaticArray<v128>;

declare const vertexCount: i32;
declare const edgeCount: i32;

const LANES = 16;
/** No coreness is as high. A **hub** has more neighbors, and keeps the rest of its count in reserve. */
const MOST_COUNTED = 0x7fff;
const PAGE_BITS = 16;
const LOW_BITS = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
const HIGH_BITS = i16x8(256, 512, 1024, 2048, 4096, 8192, 16384, -32768);

// `../lanes.ts` says what these hold.
export const keys = allocate<v128>(LANES / 4);
export const offsets = allocate<i32>(vertexCount + 1);
export const neighbors = allocate<i32>(2 * edgeCount);
export const ties = allocate<Lanes>(2 * edgeCount);
export const stays = allocate<Lanes>(vertexCount);
export const present = allocate<Lanes>(vertexCount);
export const anchored = allocate<Lanes>(vertexCount);
export const before: Counters = allocate<v128>(2 * vertexCount);
export const after: Counters = allocate<v128>(2 * vertexCount);

/** The lanes in which a queued vertex is to go. */
const pending = allocate<Lanes>(vertexCount);
const queue = allocate<i32>(vertexCount + 1);
/** Those who have yet to go in some lane. */
const waiting = allocate<i32>(vertexCount);
const reserves = allocate<i32>(LANES * (1 + (2 * edgeCount) / MOST_COUNTED));

/** The peel in hand. A counter holds the neighbors left until it has come down to the coreness, and then stays. */
let counters = before;
let anchorLanes: Lanes = 0;
let k = 0;
let waitingCount = 0;
/** The queue is a ring, in which no vertex stands twice. */
let head = 0;
let tail = 0;

/** A tie is of use if one end stays and the other is present. Of its 30-bit lot it must reach `leastToStay`. */
export function drawTies(start: i32, end: i32, leastToStay: i32): void {
  const least = i32x4.splat(leastToStay);
  for (let v = start; v < end; v++) {
    for (let e = offsets[v], last = offsets[v + 1]; e < last; e++) {
      const u = neighbors[e];
      // The lower end and the sum of both name the tie, from whichever end it is met.
      const tie = min(v, u) * 0x2c1b3c6d + v + u;
      const low = i16x8.narrow_i32x4_s(reach(keys[0], tie, least), reach(keys[1], tie, least));
      const high = i16x8.narrow_i32x4_s(reach(keys[2], tie, least), reach(keys[3], tie, least));
      ties[e] = lanesOf(low, high) & ((stays[v] & present[u]) | (present[v] & stays[u]));
    }
  }
}

/** A lot is the top of `hashOf(key, tie)` from `basics/random.ts`. */
function reach(fourKeys: v128, tie: i32, least: v128): v128 {
  let bits = i32x4.add(i32x4.splat(tie * 0x9e3779b1), fourKeys);
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 16)), i32x4.splat(0x85ebca6b));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0xc2b2ae35));
  return i32x4.ge_s(i32x4.shr_u(v128.xor(bits, i32x4.shr_u(bits, 16)), 2), least);
}

/** Then come `countTies` for all vertices, and `peel` until it ends. */
export function beginPeel(floor: i32, withAnchors: bool): void {
  counters = withAnchors ? after : before;
  anchorLanes = withAnchors ? u16.MAX_VALUE : 0;
  k = floor - 1;
  waitingCount = vertexCount;
}

/** One who leaves starts at the floor, and so goes first. An anchor's counter is -1, and never moves. */
export function countTies(start: i32, end: i32): void {
  const floor = i16x8.splat(i16(k + 1));
  for (let v = start; v < end; v++) {
    let low = i16x8.splat(0);
    let high = low;
    if (isHub(v)) fillReserves(v, k + 1);
    else {
      for (let e = offsets[v], last = offsets[v + 1]; e < last; e++) {
        low = i16x8.sub(low, spread(ties[e] & stays[v], LOW_BITS));
        high = i16x8.sub(high, spread(ties[e] & stays[v], HIGH_BITS));
      }
    }
    const anchors = anchored[v] & anchorLanes;
    counters[2 * v] = v128.or(i16x8.max_s(low, floor), spread(anchors, LOW_BITS));
    counters[2 * v + 1] = v128.or(i16x8.max_s(high, floor), spread(anchors, HIGH_BITS));
    waiting[v] = v;
  }
}

/** For about so many visits to an edge. Returns the highest coreness once none is left, and -1 before. */
export function peel(effort: i32): i32 {
  while (effort > 0) {
    if (head !== tail) effort -= removeNext();
    else if (waitingCount > 0) effort -= beginShell();
    else return k;
  }
  return -1;
}

/** Returns its effort. */
function beginShell(): i32 {
  const level = i16x8.splat(i16(++k));
  const count = waitingCount;
  waitingCount = 0;
  for (let i = 0; i < count; i++) {
    const v = waiting[i];
    const lanes = lanesOf(i16x8.eq(counters[2 * v], level), i16x8.eq(counters[2 * v + 1], level));
    if (lanes !== 0) doom(v, lanes);
    const most = i16x8.max_s(counters[2 * v], counters[2 * v + 1]);
    if (v128.any_true(i16x8.gt_s(most, level))) waiting[waitingCount++] = v;
  }
  return count;
}

/** Returns its effort. */
function removeNext(): i32 {
  const level = i16x8.splat(i16(k));
  const v = queue[head];
  const going = pending[v];
  const start = offsets[v];
  const end = offsets[v + 1];
  head = head === vertexCount ? 0 : head + 1;
  pending[v] = 0;
  for (let e = start; e < end; e++) {
    const u = neighbors[e];
    const lanes = going & ties[e];
    // Each is -1 in a lane where the neighbor loses a holder that it has counted.
    const lowLoss = v128.and(i16x8.gt_s(counters[2 * u], level), spread(lanes, LOW_BITS));
    const highLoss = v128.and(i16x8.gt_s(counters[2 * u + 1], level), spread(lanes, HIGH_BITS));
    const low = i16x8.add(counters[2 * u], lowLoss);
    const high = i16x8.add(counters[2 * u + 1], highLoss);
    counters[2 * u] = low;
    counters[2 * u + 1] = high;
    const doomed = lanesOf(
      v128.and(lowLoss, i16x8.eq(low, level)),
      v128.and(highLoss, i16x8.eq(high, level)),
    );
    if (doomed !== 0) doom(u, doomed);
  }
  return 1 + end - start;
}

/** Its counter has come down to k in these lanes. */
function doom(v: i32, lanes: Lanes): void {
  if (isHub(v)) lanes = refill(v, lanes);
  if (pending[v] === 0 && lanes !== 0) {
    queue[tail] = v;
    tail = tail === vertexCount ? 0 : tail + 1;
  }
  pending[v] |= lanes;
}

function isHub(v: i32): bool {
  return offsets[v + 1] - offsets[v] > MOST_COUNTED;
}

/** No two hubs' rows start within the same so many edges. */
function reserveOf(hub: i32, lane: i32): i32 {
  return LANES * (offsets[hub] / MOST_COUNTED) + lane;
}

function fillReserves(hub: i32, floor: i32): void {
  for (let lane = 0; lane < LANES; lane++) {
    let count = 0;
    for (let e = offsets[hub]; e < offsets[hub + 1]; e++)
      count += (i32(ties[e] & stays[hub]) >> lane) & 1;
    reserves[reserveOf(hub, lane)] = max(0, count - floor);
  }
}

/** Returns the lanes in which nothing was left to refill the counter with. */
function refill(hub: i32, lanes: Lanes): Lanes {
  for (let lane = 0; lane < LANES; lane++) {
    const more = min(reserves[reserveOf(hub, lane)], MOST_COUNTED - k);
    if (more === 0 || ((i32(lanes) >> lane) & 1) === 0) continue;
    reserves[reserveOf(hub, lane)] -= more;
    changetype<StaticArray<i16>>(counters)[LANES * hub + lane] = i16(k + more);
    lanes ^= u16(1) << u16(lane);
  }
  return lanes;
}

/** -1 in each lane that the set has, of the eight whose bits are given. */
function spread(lanes: Lanes, bits: v128): v128 {
  return i16x8.eq(v128.and(i16x8.splat(lanes), bits), bits);
}

/** The reverse of `spread`. */
function lanesOf(low: v128, high: v128): Lanes {
  return u16(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)));
}

/** On pages of its own, which take no memory until they are touched. */
function allocate<Item>(length: i32): StaticArray<Item> {
  const pages = 1 + i32((usize(length) * sizeof<Item>()) >> PAGE_BITS);
  const first = memory.grow(pages);
  if (first < 0) unreachable();
  return changetype<StaticArray<Item>>(usize(first) << PAGE_BITS);
}
