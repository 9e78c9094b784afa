import { setImmediate } from 'node:timers/promises';
import type { Span } from './time';

export interface ReadControl {
  /** Aborting rejects the read with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(phase: string, fraction: number | null): void;
  /** The rows of these times are kept too, in the dated log alone. */
  keepsRows?: Span;
}

const REPORT_EVERY_MS = 100;
const ITEMS_PER_SLICE = 1 << 14;

/** Long work calls `step` often; that reports progress and lets a cancel get through. */
export class Progress {
  /** How much of the current phase is done; null when its size is unknown. */
  fraction: number | null = null;
  /** The share of the input that lies before the file in hand, and the share that is its own. */
  part = { before: 0, own: 1 };
  private phase = 'Reading';
  private reportedAt = -Infinity;

  constructor(private readonly control: ReadControl) {}

  begin(phase: string): void {
    this.phase = phase;
    this.fraction = 0;
    this.reportedAt = -Infinity;
  }

  /** So much of the file in hand has been read. */
  reach(fraction: number): void {
    this.fraction = this.part.before + this.part.own * Math.min(1, fraction);
  }

  async step(fraction = this.fraction): Promise<void> {
    this.fraction = fraction;
    if (performance.now() - this.reportedAt >= REPORT_EVERY_MS) {
      this.reportedAt = performance.now();
      this.control.onProgress?.(this.phase, fraction);
      await setImmediate();
    }
    this.control.signal?.throwIfAborted();
  }

  /** Works through `count` items in slices, as the part of the phase between two fractions. */
  async inSlices(
    count: number,
    work: (start: number, end: number) => void,
    [from, to] = [0, 1],
  ): Promise<void> {
    for (let start = 0; start < count; start += ITEMS_PER_SLICE) {
      await this.step(from + ((to - from) * start) / count);
      work(start, Math.min(count, start + ITEMS_PER_SLICE));
    }
  }
}
