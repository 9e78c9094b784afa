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
  // Electron asks the system for the delay when powerMonitor gets its first listener, and only if
  // there is one for "shutdown" by then. Later ones it does notice, so "shutdown" must not be first.
  powerMonitor.on('suspend', () => log.write('Sleep'));
  // Linux and macOS wait for the app only if this event's default is prevented.
  powerMonitor.on('shutdown', saveAndExit);
  // Windows sends no quit event when the user logs off. It waits only while it is still asking;
  // once the session ends, as it does unasked under an older Electron, the save may be cut short.
  window.on('query-session-end', saveAndExit);
  window.on('session-end', () => saveAndExit());
}
