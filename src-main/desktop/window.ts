import { app, BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import { BUNDLED } from './bundled-files';
import icon from './icon.png?asset';
import type { Log } from './log';
import type { Preferences } from './preferences';
import { APP_ORIGIN } from './renderer-scheme';

const FIRST_SIZE = { width: 1360, height: 880 };
const SMALLEST_SIZE = { width: 900, height: 600 };
/** A page that crashes again this soon would only crash a third time. */
const CRASH_LOOP_MILLISECONDS = 5000;

export function createWindow(preferences: Preferences): BrowserWindow {
  const saved = preferences.values.window;
  const window = new BrowserWindow({
    ...fitToDisplay(saved?.bounds),
    minWidth: SMALLEST_SIZE.width,
    minHeight: SMALLEST_SIZE.height,
    title: app.name,
    icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111113' : '#ffffff',
    webPreferences: {
      preload: BUNDLED.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  if (saved?.maximized) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () =>
    preferences.update({
      window: { bounds: window.getNormalBounds(), maximized: window.isMaximized() },
    }),
  );
  return window;
}

/** Shows the page, and shows it again after a crash. Runs live in other processes and go on. */
export function keepPageLoaded(window: BrowserWindow, log: Log): void {
  const load = (): void =>
    void window.loadURL(`${APP_ORIGIN}/index.html`).catch((error) => log.failure('Loading', error));
  let lastCrash = -Infinity;

  window.webContents.on('render-process-gone', (_, { reason, exitCode }) => {
    log.write(`The window's process ended: ${reason}, code ${exitCode}`);
    const crashesAgain = performance.now() - lastCrash < CRASH_LOOP_MILLISECONDS;
    lastCrash = performance.now();
    // Electron must finish this event before the page may load again.
    setImmediate(() => {
      if (window.isDestroyed()) return;
      if (crashesAgain) void askToReload(window).then((yes) => (yes ? load() : app.quit()));
      else load();
    });
  });
  load();
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
}

async function askToReload(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window keeps crashing.',
    detail: 'Your work is saved, and runs go on until you quit.',
    buttons: ['Try again', 'Quit'],
  });
  return response === 0;
}

/** The display that a window was left on may be gone, or smaller than it was. */
function fitToDisplay(saved: Rectangle | undefined): Partial<Rectangle> {
  const { workArea } = saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay();
  const width = Math.min((saved ?? FIRST_SIZE).width, workArea.width);
  const height = Math.min((saved ?? FIRST_SIZE).height, workArea.height);
  if (!saved) return { width, height };
  const x = Math.min(Math.max(saved.x, workArea.x), workArea.x + workArea.width - width);
  const y = Math.min(Math.max(saved.y, workArea.y), workArea.y + workArea.height - height);
  return { x, y, width, height };
}
