/** Sooner than this, a pace says little. */
const LEAST_SECONDS = 3;
const SECONDS_PER_SAMPLE = 0.5;

/** How long a fraction will take to come to 1, at the pace of the later half of its time so far. */
export class TimeLeftEstimator {
  private began = 0;
  private samples: { seconds: number; fraction: number }[] = [];

  /** Null while there is no pace to go by. A fraction that falls by half, or is null, starts it anew. */
  estimate(seconds: number, fraction: number | null): number | null {
    const last = this.samples.at(-1);
    if (fraction === null || !last || fraction < last.fraction / 2) {
      this.began = seconds;
      this.samples = fraction === null ? [] : [{ seconds, fraction }];
      return null;
    }
    const { samples, began } = this;
    if (seconds - last.seconds >= SECONDS_PER_SAMPLE) samples.push({ seconds, fraction });
    while (samples.length > 1 && samples[1].seconds <= (began + seconds) / 2) samples.shift();
    const [from] = samples;
    if (seconds - began < LEAST_SECONDS || fraction <= from.fraction) return null;
    return ((1 - fraction) * (seconds - from.seconds)) / (fraction - from.fraction);
  }
}
