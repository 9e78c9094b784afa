/**
 * Reuse between rounds (the paper's section 5.3): each candidate's gain, or a bound on it.
 *
 * A candidate's seeds are its neighbors that are peeled after it. Shells do not affect one another,
 * so its gain is a sum over bands of shells. Where the seeds of a band have cascades apart, it gains the
 * sum of what they gain for anyone. A tangled band is explored and remembered. A band goes stale when a
 * change lands where that exploration has been, or may have tangled it; then only its value bounds it.
 */
import type { Vertex } from '../../../src-shared/graph';
import { TIGHT } from '../cores/explorer';
import { ANCHORED } from '../cores/peel';
import type { Selection } from '../cores/selection';
import { totalValueOf } from '../problem/problem';
import type { Footprints } from './footprints';
import { LoneCascades, noRecords } from './lone-cascades';
import { Prober } from './prober';
import { Seeds } from './seeds';
import { BAND_COUNT, bandsOfShells, lowestBand, type Band } from './shell-bands';
import type { Survey } from './survey';
import { Wear } from './wear';

/** Each candidate has five sets of bands, side by side. A crowded band has two seeds or more. */
const [SEEDED, CROWDED, TANGLED, REMEMBERED, STALE, SETS] = [0, 1, 2, 3, 4, 5];

const ALL_BANDS = ~0;
const EXACT_IN_SINGLE_PRECISION = 2 ** 24;
const EFFORT_PER_CANDIDATE = 50;
const IS_TIGHT = BAND_COUNT;
/** An anchor, or a vertex above the top shell: no gain comes from supporting it. */
const IS_SPENT = 2 * BAND_COUNT;
const BAND_BITS = BAND_COUNT - 1;

export class GainCache {
  readonly footprints: Footprints;
  readonly later: Seeds;
  readonly valueLeft: Float64Array;
  readonly wear: Wear;
  /** Apart from the prober's. */
  private scanEffort = 0;

  /** A bound on each candidate's gain, but for what its stale bands may have added. */
  private readonly bounds: Float64Array;
  private readonly prober: Prober;
  private readonly cascades: LoneCascades;
  private readonly bandOfShell: Uint8Array;
  /** A vertex's band and flags in one byte, which keeps the scan of neighbors in the CPU's cache. */
  private readonly tags: Uint8Array;
  private readonly bandSets: Int32Array;
  /** From slot `offsets[v] >> 1`: the gain of each remembered band. Each has two seeds or more. */
  private readonly bandGains: Float32Array | Float64Array;
  private readonly valueInBand = new Float64Array(BAND_COUNT);

  /** The seeds of the candidate in hand, chained by band. */
  private readonly seeds: Int32Array;
  private readonly nextSeed: Int32Array;
  private readonly firstSeed = new Int32Array(BAND_COUNT);
  private readonly seedsInBand: Int32Array;
  private readonly recalled = new Float64Array(BAND_COUNT);

  constructor(
    private readonly selection: Selection,
    private readonly onRaise: (candidate: Vertex) => void,
    { gains, footprints, cascades }: Survey,
  ) {
    const { graph, margin, order } = selection.cores;
    const { vertexCount, edgeCount } = graph;
    this.bounds = gains;
    this.footprints = footprints;
    this.wear = new Wear(selection);
    this.later = new Seeds(selection.cores);
    this.bandOfShell = bandsOfShells(selection.cores);
    this.tags = new Uint8Array(vertexCount);
    this.bandSets = new Int32Array(SETS * vertexCount);
    const totalValue = totalValueOf(selection.problem);
    const isSmall = Math.max(totalValue, vertexCount) <= EXACT_IN_SINGLE_PRECISION;
    this.bandGains = isSmall ? new Float32Array(edgeCount) : new Float64Array(edgeCount);
    this.valueLeft = new Float64Array(vertexCount);
    const shells = { later: this.later, margin, rank: order.rank, value: this.valueLeft };
    this.prober = new Prober(shells, footprints);
    this.cascades = new LoneCascades(this.prober, cascades ?? noRecords(margin, 'plain'));
    this.seedsInBand = new Int32Array(vertexCount);
    this.seeds = new Int32Array(vertexCount);
    this.nextSeed = new Int32Array(vertexCount);
    for (let v = 0; v < vertexCount; v++) {
      this.refresh(v);
      this.bandSets[SETS * v + SEEDED] = this.bandSets[SETS * v + CROWDED] = ALL_BANDS;
      this.bandSets[SETS * v + TANGLED] = cascades?.isTangled[v] === 0 ? 0 : ALL_BANDS;
    }
  }

  /** Of all evaluations so far. */
  get effort(): number {
    return this.scanEffort + this.prober.effort;
  }

  /** A gain that the candidate cannot exceed. */
  boundOf(candidate: Vertex): number {
    let bound = this.bounds[candidate];
    for (let bands = this.bandSets[SETS * candidate + STALE]; bands !== 0; bands &= bands - 1) {
      bound += this.valueInBand[lowestBand(bands)];
    }
    return bound;
  }

  /** Makes the candidate's bound its exact gain. */
  evaluate(candidate: Vertex): void {
    this.bounds[candidate] = this.selection.ownGain(candidate) + this.gainIn(candidate, ALL_BANDS);
  }

  /** Lowers the candidate's bound by looking at its stale bands alone. */
  tighten(candidate: Vertex): void {
    const stale = this.bandSets[SETS * candidate + STALE];
    if (stale === 0) return;
    const forgotten = stale & this.bandSets[SETS * candidate + REMEMBERED];
    let change = this.gainIn(candidate, stale);
    for (let bands = forgotten; bands !== 0; bands &= bands - 1)
      change -= this.recalled[lowestBand(bands)];
    this.bounds[candidate] += change;
  }

  bandOf(vertex: Vertex): Band {
    return this.tags[vertex] & BAND_BITS;
  }

  /** Reads the vertex's state from the selection again. */
  refresh(vertex: Vertex): void {
    const { bandOfShell, valueInBand, valueLeft } = this;
    const { coreness, margin } = this.selection.cores;
    const level = coreness[vertex];
    const band = bandOfShell[Math.min(level, bandOfShell.length - 1)];
    valueInBand[this.bandOf(vertex)] -= valueLeft[vertex];
    valueLeft[vertex] = level === ANCHORED ? 0 : this.selection.valueLeft(vertex);
    valueInBand[band] += valueLeft[vertex];
    const isSpent = level > this.selection.topShell;
    this.tags[vertex] = band | (isSpent ? IS_SPENT : margin[vertex] === TIGHT ? IS_TIGHT : 0);
  }

  /** Refreshes vertices that changed place, and gives up all that was known of their own gains. */
  refreshMoved(moved: Int32Array): void {
    const { bandSets, valueInBand } = this;
    const valueBefore = valueInBand.slice();
    for (const vertex of moved) {
      this.refresh(vertex);
      this.cascades.forget(vertex, this.selection.cores.margin[vertex]);
      bandSets[SETS * vertex + REMEMBERED] = 0;
      this.raise(vertex, Infinity);
    }
    // A stale band is bounded by its value, so the bound grows with it.
    const grown = valueInBand.reduce(
      (bands, value, band) => (value > valueBefore[band] ? bands | (1 << band) : bands),
      0,
    );
    for (let v = 0; grown !== 0 && v < this.bounds.length; v++) {
      if (bandSets[SETS * v + STALE] & grown) this.onRaise(v);
    }
  }

  /** A tight seed of the candidate has left its place in this band. */
  seedLeft(candidate: Vertex, band: Band): void {
    if (this.bandSets[SETS * candidate + TANGLED] & (1 << band)) this.makeStale(candidate, band);
  }

  /** A neighbor of the candidate has taken a place after it in this band. If it is tight, `seedChanged` follows. */
  seedArrived(candidate: Vertex, band: Band): void {
    const { bandSets } = this;
    const sets = SETS * candidate;
    bandSets[sets + CROWDED] |= bandSets[sets + SEEDED] & (1 << band);
    bandSets[sets + SEEDED] |= 1 << band;
  }

  /**
   * Something has changed at or beyond this vertex: tells the candidates that it is a seed of. Unless
   * it `mayProbe`, they all go stale.
   */
  seedChanged(seed: Vertex, mayProbe: boolean): void {
    const { bandSets, cascades, tags } = this;
    const { graph, order, margin } = this.selection.cores;
    const { offsets, neighbors } = graph;
    const gainBefore = cascades.knownGainOf(seed);
    if (!mayProbe) cascades.forget(seed, margin[seed]);
    const inDoubt = mayProbe && cascades.meetsNobodyNew(seed, margin[seed]) ? TANGLED : CROWDED;
    const band = this.bandOf(seed);
    for (let e = offsets[seed], end = offsets[seed + 1]; e < end; e++) {
      const candidate = neighbors[e];
      const candidateBand = tags[candidate] & ~IS_TIGHT;
      if (candidateBand > band) continue;
      if (candidateBand === band && order.rank[candidate] > order.rank[seed]) continue;
      if (!mayProbe || bandSets[SETS * candidate + inDoubt] & (1 << band))
        this.makeStale(candidate, band);
      else this.raise(candidate, cascades.loneGainOf(seed) - gainBefore);
    }
  }

  private makeStale(candidate: Vertex, band: Band): void {
    const stale = SETS * candidate + STALE;
    if (this.bandSets[stale] & (1 << band)) return;
    this.bandSets[stale] |= 1 << band;
    this.onRaise(candidate);
  }

  private raise(candidate: Vertex, amount: number): void {
    if (amount <= 0) return;
    this.bounds[candidate] += amount;
    this.onRaise(candidate);
  }

  /** The candidate's gain in `wanted`, which must hold its stale bands. */
  private gainIn(candidate: Vertex, wanted: number): number {
    const { bandSets, bandGains, recalled, firstSeed, seeds, cascades } = this;
    const sets = SETS * candidate;
    const firstSlot = this.selection.problem.graph.offsets[candidate] >> 1;
    const remembered = bandSets[sets + REMEMBERED];
    const fresh = remembered & ~bandSets[sets + STALE];
    for (let bands = remembered, slot = firstSlot; bands !== 0; bands &= bands - 1) {
      recalled[lowestBand(bands)] = bandGains[slot++];
    }

    const withTightSeed = this.collectSeeds(candidate, wanted);
    const lone = withTightSeed & ~bandSets[sets + CROWDED];
    let [gain, toRemember] = [0, 0];
    for (let bands = lone; bands !== 0; bands &= bands - 1)
      gain += cascades.loneGainOf(seeds[firstSeed[lowestBand(bands)]]);
    const others = (withTightSeed & ~lone) | (remembered & ~wanted);
    for (let bands = others, slot = firstSlot; bands !== 0; bands &= bands - 1) {
      const band = lowestBand(bands);
      const isFresh = fresh & (1 << band);
      const bandGain = isFresh ? recalled[band] : this.exploreBand(band);
      if (wanted & (1 << band)) gain += bandGain;
      if (!isFresh && !cascades.wereTangled) continue;
      bandGains[slot++] = bandGain;
      toRemember |= 1 << band;
    }
    bandSets[sets + TANGLED] = toRemember | (bandSets[sets + TANGLED] & ~wanted);
    bandSets[sets + REMEMBERED] = toRemember;
    bandSets[sets + STALE] = 0;
    return gain;
  }

  /** Chains the candidate's seeds in the wanted bands. Returns the bands where one is tight. */
  private collectSeeds(candidate: Vertex, wanted: number): number {
    const { tags, seeds, nextSeed, firstSeed, bandSets, later } = this;
    const { start } = later;
    let count = this.take(later.higherStartOf(candidate), start[candidate + 1], wanted, 0);
    if (wanted & (1 << this.bandOf(candidate)))
      count = this.take(start[candidate], later.endOf(candidate), wanted, count);
    this.scanEffort += EFFORT_PER_CANDIDATE + count;

    let seeded = 0;
    let crowded = 0;
    let withTightSeed = 0;
    for (let i = 0; i < count; i++) {
      const tag = tags[seeds[i]];
      const band = tag & BAND_BITS;
      if (tag >= IS_SPENT) continue;
      nextSeed[i] = firstSeed[band] | (((seeded >>> band) & 1) - 1);
      firstSeed[band] = i;
      crowded |= seeded & (1 << band);
      seeded |= 1 << band;
      withTightSeed |= +(tag >= IS_TIGHT) << band;
    }
    const sets = SETS * candidate;
    bandSets[sets + SEEDED] = seeded | (bandSets[sets + SEEDED] & ~wanted);
    bandSets[sets + CROWDED] = crowded | (bandSets[sets + CROWDED] & ~wanted);
    return withTightSeed;
  }

  /** Appends those of a range of seeds that are in the wanted bands. Returns the new count. */
  private take(start: number, end: number, wanted: number, count: number): number {
    const { tags, seeds } = this;
    const { peers } = this.later;
    // Without a branch, which the CPU could not predict here.
    for (let e = start; e < end; e++) {
      seeds[count] = peers[e];
      count += (wanted >>> (tags[peers[e]] & BAND_BITS)) & 1;
    }
    return count;
  }

  private exploreBand(band: Band): number {
    const { prober, seeds, nextSeed, seedsInBand } = this;
    const { effort } = prober;
    let count = 0;
    for (let i = this.firstSeed[band]; i >= 0; i = nextSeed[i]) seedsInBand[count++] = seeds[i];
    const gain = this.cascades.gainOf(seedsInBand, count);
    if (prober.effort > effort)
      this.wear.add(this.selection.cores.coreness[seedsInBand[0]], prober.effort - effort);
    return gain;
  }
}
