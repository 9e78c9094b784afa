import { Notification, powerSaveBlocker, type BrowserWindow } from 'electron';
import { countOf } from '../../src-shared/amounts';
import type { RunSummary } from '../../src-shared/api';
import { formatGain } from '../../src-shared/money';

const LONG_RUN_SECONDS = 10;
// What setProgressBar takes for "no bar" and for "the end is not known".
const NO_PROGRESS = -1;
// Only Windows can show the second; elsewhere it would look like a full bar.
const ENDLESS = process.platform === 'win32' ? 2 : 0;

/** Tells the system about work in hand: on the taskbar, by keeping it awake, and by a notification. */
export class Activity {
  private sleepBlocker: number | null = null;
  /** Held so that it is not collected, which would lose its click. */
  private notification: Notification | null = null;

  constructor(private readonly window: BrowserWindow) {
    window.on('focus', () => window.flashFrame(false));
  }

  showProgress(fraction: number | null): void {
    this.setBar(fraction ?? ENDLESS);
  }

  setRunning(running: boolean): void {
    if (running) {
      this.sleepBlocker ??= powerSaveBlocker.start('prevent-app-suspension');
      return;
    }
    if (this.sleepBlocker !== null) powerSaveBlocker.stop(this.sleepBlocker);
    this.sleepBlocker = null;
    this.setBar(NO_PROGRESS);
  }

  /** Only of a run that was long enough to turn away from, and to someone who has. */
  announce(run: RunSummary, onClick: () => void): void {
    if (run.seconds < LONG_RUN_SECONDS) return;
    if (this.window.isDestroyed() || this.window.isFocused()) return;
    // This reaches those who get no notification: macOS shows none from an unsigned app.
    this.window.flashFrame(true);
    if (!Notification.isSupported()) return;
    const { name, status, message, best, plan } = run;
    const expected = best?.expectation;
    const gain = expected
      ? `Expected gain ${formatGain(expected.expectedGain, plan)}`
      : best && `Gain ${formatGain(best.gain, plan)}`;
    const result = best && `${gain} with ${countOf(best.size, 'anchor')}.`;
    this.notification = new Notification({
      title: `${name}: ${status}`,
      body: message ?? result ?? '',
    });
    this.notification.on('click', onClick);
    this.notification.show();
  }

  private setBar(progress: number): void {
    if (!this.window.isDestroyed()) this.window.setProgressBar(progress);
  }
}
