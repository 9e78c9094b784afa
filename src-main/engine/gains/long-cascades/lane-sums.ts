/** The bits of one integer. */
export const LANES = 32;

/** A sum for each lane. Adding to any set of lanes takes four additions, one for each byte of the set. */
export class LaneSums {
  static readonly EFFORT_TO_DRAIN = 2048;
  private readonly byPattern = new Float64Array(4 * 256);

  add(lanes: number, amount: number): void {
    const { byPattern } = this;
    byPattern[lanes & 255] += amount;
    byPattern[256 + ((lanes >>> 8) & 255)] += amount;
    byPattern[512 + ((lanes >>> 16) & 255)] += amount;
    byPattern[768 + (lanes >>> 24)] += amount;
  }

  /** The sums, which then start again from 0. */
  drain(): Float64Array {
    const { byPattern } = this;
    const sums = new Float64Array(LANES);
    // The patterns with a byte's highest lane are folded onto those without it.
    for (let lane = LANES - 1; lane >= 0; lane--) {
      const [first, half] = [256 * (lane >> 3), 1 << (lane & 7)];
      for (let pattern = first; pattern < first + half; pattern++) {
        sums[lane] += byPattern[pattern + half];
        byPattern[pattern] += byPattern[pattern + half];
      }
    }
    byPattern.fill(0);
    return sums;
  }
}
