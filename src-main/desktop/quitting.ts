import { app, powerMonitor, type BrowserWindow, type Event } from 'electron';
import type { Host } from './host';
import type { Log } from './log';

/** With one window and nothing to do without it, closing it quits, on macOS too. */
export function saveBeforeQuitting(window: BrowserWindow, host: Host, log: Log): void {
  function saveAndExit(event?: Event): void {
    event?.preventDefault();
    // A launch from now on must start afresh, and not hand over to a process that has no window.
    app.releaseSingleInstanceLock();
    void host.workspace
      .close()
      .catch((error) => log.failure('Closing the workspace', error))
      .then(() => {
        log.write('Quit');
        app.exit();
      });
  }

  app.on('will-quit', saveAndExit);
  // Linux and macOS wait for the app only if this event's default is prevented.
  powerMonitor.on('shutdown', saveAndExit);
  // Windows sends no quit event when the user logs off.
  window.on('session-end', () => saveAndExit());
}
