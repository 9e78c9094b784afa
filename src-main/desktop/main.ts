import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { app, dialog, nativeTheme, powerMonitor, type BrowserWindow, type Event } from 'electron';
import { version } from '../../package.json';
import type { AppState } from '../../src-shared/api/host';
import { messageOf } from '../../src-shared/errors';
import { sweepDrafts } from '../drafts';
import { Dialogs } from './dialogs';
import { Host } from './host';
import { answerRequests } from './ipc';
import { workspaceIn } from './launch-arguments';
import { lockDown } from './lockdown';
import { Log } from './log';
import { offerTextMenu, setApplicationMenu } from './menu';
import { Preferences } from './preferences';
import { registerScheme, serveRenderer } from './renderer-scheme';
import { bringToFront, createWindow, keepPageLoaded } from './window';

/** The same as `appId` in electron-builder.yml, or Windows shows no notifications. */
const APP_ID = 'org.holdfast.app';

function launch(named: string | null): void {
  const log = new Log(join(app.getPath('userData'), 'logs'));
  log.write(`Holdfast ${version}, Electron ${process.versions.electron}, ${process.platform}`);
  process.on('uncaughtException', (error) => log.failure('The main process', error));
  process.on('unhandledRejection', (error) => log.failure('The main process', error));

  if (process.platform === 'win32')
    app.setAppUserModelId(app.isPackaged ? APP_ID : process.execPath);
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: version });
  registerScheme();
  lockDown();

  const started: Promise<Reveal> = app.whenReady().then(() => start(log, named));
  started.catch((error) => {
    log.failure('Starting', error);
    dialog.showErrorBox('Holdfast could not start', messageOf(error));
    app.exit(1);
  });

  const reveal: Reveal = (workspace) => void started.then((show) => show(workspace));
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { url } = data as { url: string };
    reveal(url === '' ? null : fileURLToPath(url));
  });
  // macOS names a file by this event, and not by an argument, even before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (app.isReady()) reveal(path);
    else named = path;
  });
}

/** Brings the window forward, with the workspace if one is named. */
type Reveal = (workspace: string | null) => void;

/** Puts the app together once Electron is ready, and opens `workspace` or else the last one. */
async function start(log: Log, workspace: string | null): Promise<Reveal> {
  const preferences = new Preferences(app.getPath('userData'), log);
  nativeTheme.themeSource = preferences.values.theme;
  serveRenderer();

  const window = createWindow(preferences);
  const host = new Host(window, preferences, log, reflect);
  function reflect(state: AppState): void {
    if (window.isDestroyed()) return;
    setApplicationMenu(state, host, log.path);
    window.setTitle(state.workspace ? `${state.workspace.name} — ${app.name}` : app.name);
  }

  reflect(host.state());
  offerTextMenu(window);
  answerRequests(window, host, new Dialogs(window, preferences), log);
  saveBeforeQuitting(window, host, log);
  keepPageLoaded(window, log);

  const first = workspace ?? preferences.values.lastWorkspace;
  if (first !== null) await host.openOrReport(first);
  // If the app was killed while it wrote an export or a copy, the draft is there.
  if (preferences.values.lastFolder !== null) sweepDrafts(preferences.values.lastFolder);
  return (path) => {
    bringToFront(window);
    if (path !== null && !window.isDestroyed()) void host.openOrReport(path);
  };
}

/** With one window and nothing to do without it, closing it quits, on macOS too. */
function saveBeforeQuitting(window: BrowserWindow, host: Host, log: Log): void {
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

// A second launch hands its workspace to the first. Chromium reorders the arguments that it
// forwards, so the path travels as data; and as a URL, since only ASCII arrives whole on Linux.
const workspace = workspaceIn(process.argv.slice(1));
const url = workspace === null ? '' : pathToFileURL(workspace).href;
if (app.requestSingleInstanceLock({ url })) launch(workspace);
else app.quit();
