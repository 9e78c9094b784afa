/**
 * The ties and the peel of sixteen scenarios at once, in AssemblyScript for WebAssembly's SIMD. Each scenario
 * has a **lane**: a bit in a set of lanes, and a byte in a vector.
 *
 * It is the peel of `../../peel.ts`, but a vertex goes in several lanes together. Scenarios are much alike,
 * so its row is walked four or five times where sixteen peels would walk it sixteen times.
 */
type Lanes = u16;

declare const vertexCount: i32;
declare const edgeCount: i32;

const LANES = 16;
/** The most that a byte counts. A **hub** has as many neighbors or more, and keeps the rest of its count in reserve. */
const AT_HAND = 255;
const PAGE_BITS = 16;
/** For each lane, its byte of a set of lanes and its bit there. */
const BYTE_OF_LANE = i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
const BIT_OF_LANE = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);

// `../lanes.ts` says what these hold.
export const keys = allocate<v128>(LANES / 4);
export const offsets = allocate<i32>(vertexCount + 1);
export const neighbors = allocate<i32>(2 * edgeCount);
export const ties = allocate<Lanes>(2 * edgeCount);
export const stays = allocate<Lanes>(vertexCount);
export const present = allocate<Lanes>(vertexCount);
export const anchored = allocate<Lanes>(vertexCount);
export const before = allocate<v128>(2 * vertexCount);
export const after = allocate<v128>(2 * vertexCount);

/** The neighbors that a vertex has beyond k. 0 once it is doomed, and for an anchor. */
const spare = allocate<v128>(vertexCount);
/** The lanes in which a queued vertex is to go. */
const pending = allocate<Lanes>(vertexCount);
const queue = allocate<i32>(vertexCount + 1);
/** Those who have yet to go in some lane. */
const waiting = allocate<i32>(vertexCount);
const reserves = allocate<i32>(LANES * (1 + (2 * edgeCount) / AT_HAND));

/** Of the peel in hand: two vectors for each vertex, with 16 bits for each lane. */
let coreness = before;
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
      const left = lanesOf(i8x16.narrow_i16x8_s(low, high));
      ties[e] = left & ((stays[v] & present[u]) | (present[v] & stays[u]));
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
  coreness = withAnchors ? after : before;
  anchorLanes = withAnchors ? u16.MAX_VALUE : 0;
  k = floor - 1;
  waitingCount = vertexCount;
}

/** One who leaves has nobody to count, and so goes first. An anchor's coreness stays at -1. */
export function countTies(start: i32, end: i32): void {
  const belowFloor = i8x16.splat(i8(min(k + 1, AT_HAND)));
  for (let v = start; v < end; v++) {
    let count = i8x16.splat(0);
    if (isHub(v)) fillReserves(v);
    else {
      for (let e = offsets[v], last = offsets[v + 1]; e < last; e++)
        count = i8x16.sub(count, spread(ties[e] & stays[v]));
    }
    const atFloor = i8x16.add(i8x16.sub_sat_u(count, belowFloor), i8x16.splat(1));
    spare[v] = v128.andnot(atFloor, spread(anchored[v] & anchorLanes));
    coreness[2 * v] = coreness[2 * v + 1] = i16x8.splat(-1);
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

/** A higher k leaves everyone with one less to spare. Returns its effort. */
function beginShell(): i32 {
  const count = waitingCount;
  k++;
  waitingCount = 0;
  for (let i = 0; i < count; i++) {
    const v = waiting[i];
    const runsOut = weaken(v, i8x16.splat(-1));
    if (runsOut !== 0) doom(v, runsOut);
    if (v128.any_true(spare[v])) waiting[waitingCount++] = v;
  }
  return count;
}

/** Returns its effort. */
function removeNext(): i32 {
  const v = queue[head];
  const going = pending[v];
  const start = offsets[v];
  const end = offsets[v + 1];
  head = head === vertexCount ? 0 : head + 1;
  pending[v] = 0;
  const goes = spread(going);
  const level = i16x8.splat(i16(k));
  coreness[2 * v] = v128.bitselect(level, coreness[2 * v], i16x8.extend_low_i8x16_s(goes));
  coreness[2 * v + 1] = v128.bitselect(level, coreness[2 * v + 1], i16x8.extend_high_i8x16_s(goes));
  for (let e = start; e < end; e++) {
    const runsOut = weaken(neighbors[e], spread(going & ties[e]));
    if (runsOut !== 0) doom(neighbors[e], runsOut);
  }
  return 1 + end - start;
}

/** It has one less to spare in the lanes that are spread out here. Returns those in which that was its last. */
function weaken(v: i32, lanes: v128): Lanes {
  const had = spare[v];
  spare[v] = i8x16.sub_sat_u(had, v128.and(lanes, i8x16.splat(1)));
  return lanesOf(v128.and(i8x16.eq(had, i8x16.splat(1)), lanes));
}

function doom(v: i32, lanes: Lanes): void {
  if (isHub(v)) lanes = refill(v, lanes);
  if (pending[v] === 0 && lanes !== 0) {
    queue[tail] = v;
    tail = tail === vertexCount ? 0 : tail + 1;
  }
  pending[v] |= lanes;
}

function isHub(v: i32): bool {
  return offsets[v + 1] - offsets[v] >= AT_HAND;
}

/** No two hubs' rows start within the same so many edges. */
function reserveOf(hub: i32, lane: i32): i32 {
  return LANES * (offsets[hub] / AT_HAND) + lane;
}

function fillReserves(hub: i32): void {
  const end = offsets[hub + 1];
  for (let lane = 0; lane < LANES; lane++) reserves[reserveOf(hub, lane)] = -k - 1;
  for (let e = offsets[hub]; e < end;) {
    let count = i8x16.splat(0);
    for (const last = min(end, e + AT_HAND); e < last; e++)
      count = i8x16.sub(count, spread(ties[e] & stays[hub]));
    // Its own bytes are free until it is counted.
    spare[hub] = count;
    for (let lane = 0; lane < LANES; lane++)
      reserves[reserveOf(hub, lane)] += changetype<StaticArray<u8>>(spare)[LANES * hub + lane];
  }
}

/** Returns the lanes in which it had nothing in reserve. */
function refill(hub: i32, lanes: Lanes): Lanes {
  for (let left = i32(lanes); left !== 0; left &= left - 1) {
    const lane = ctz(left);
    const more = min(reserves[reserveOf(hub, lane)], AT_HAND);
    if (more <= 0) continue;
    reserves[reserveOf(hub, lane)] -= more;
    changetype<StaticArray<u8>>(spare)[LANES * hub + lane] = u8(more);
    lanes ^= u16(1) << u16(lane);
  }
  return lanes;
}

/** -1 in each lane that the set has. */
function spread(lanes: Lanes): v128 {
  const bytes = i8x16.swizzle(i16x8.splat(lanes), BYTE_OF_LANE);
  return i8x16.eq(v128.and(bytes, BIT_OF_LANE), BIT_OF_LANE);
}

/** The reverse of `spread`. */
function lanesOf(vector: v128): Lanes {
  return u16(i8x16.bitmask(vector));
}

/** On pages of its own, which take no memory until they are touched. */
function allocate<Item>(length: i32): StaticArray<Item> {
  const pages = 1 + i32((usize(length) * sizeof<Item>()) >> PAGE_BITS);
  const first = memory.grow(pages);
  if (first < 0) unreachable();
  return changetype<StaticArray<Item>>(usize(first) << PAGE_BITS);
}
