import type { AppEvent } from '../../../src-shared/api/events';

const INTERVAL_MS = 100;

/** Passes on at most ten events a second. The latest always gets through, unless the work is over. */
export class ProgressThrottle {
  private timer: NodeJS.Timeout | null = null;
  private waiting: AppEvent | null = null;

  constructor(private readonly emit: (event: AppEvent) => void) {}

  send(event: AppEvent): void {
    this.waiting = event;
    if (!this.timer) this.flush();
  }

  /** The work is over. */
  drop(): void {
    this.waiting = null;
  }

  private flush(): void {
    const event = this.waiting;
    this.waiting = null;
    this.timer = event && setTimeout(() => this.flush(), INTERVAL_MS).unref();
    if (event) this.emit(event);
  }
}
