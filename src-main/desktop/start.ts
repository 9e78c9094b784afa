import { app, nativeTheme, shell } from 'electron';
import type { AppState } from '../../src-shared/api';
import { sweepDrafts } from '../drafts';
import { Dialogs } from './dialogs';
import { Host } from './host';
import { answerRequests } from './ipc';
import type { Log } from './log';
import { offerTextMenu, setApplicationMenu, type MenuActions } from './menu';
import { Preferences } from './preferences';
import { saveBeforeQuitting } from './quitting';
import { serveRenderer } from './renderer-scheme';
import { bringToFront, createWindow, keepPageLoaded } from './window';

/** Brings the window forward, with the workspace if one is named. */
export type Reveal = (workspace: string | null) => void;

/** Puts the app together once Electron is ready, and opens `workspace` or else the last one. */
export async function start(log: Log, workspace: string | null): Promise<Reveal> {
  const preferences = new Preferences(app.getPath('userData'), log);
  nativeTheme.themeSource = preferences.values.theme;
  serveRenderer();

  const window = createWindow(preferences);
  const host = new Host(window, preferences, log, reflect);
  const actions: MenuActions = {
    command: (command) => host.send({ type: 'menu', command }),
    openRecent: (key) => void host.openOrReport(host.recent.pathOf(key)),
    clearRecent: () => host.clearRecent(),
    setTheme: (theme) => host.setTheme(theme),
    showLog: () => shell.showItemInFolder(log.path),
  };
  function reflect(state: AppState): void {
    if (window.isDestroyed()) return;
    setApplicationMenu(state, actions);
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
