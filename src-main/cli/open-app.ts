import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../src-shared/errors';

/** An app that cannot start, for want of a library or a display, says so within this time. */
const STARTUP_MILLISECONDS = 2000;
const PACKAGE_ROOT = join(import.meta.dirname, '..', '..');

/** Starts the desktop app and leaves it running, or says what is missing. */
export async function openApp(workspace: string | undefined): Promise<void> {
  if (workspace !== undefined && !existsSync(workspace)) {
    throw new InputError(`There is no workspace at ${workspace}. Check the path.`);
  }
  const [executable, ...args] = findApp();
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) {
    throw new InputError('There is no display to open a window on. Run this from a desktop.');
  }
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  if (workspace !== undefined) args.push(`--workspace=${resolve(workspace)}`);
  await startDetached(executable, args);
}

/** The command that starts it: an Electron on this package's own window, else the installed app. */
function findApp(): string[] {
  const { HOLDFAST_APP: app, HOLDFAST_ELECTRON: namedElectron } = process.env;
  if (app) return [app];
  const electron = namedElectron ?? downloadedElectron();
  if (electron && existsSync(join(PACKAGE_ROOT, 'out', 'renderer')))
    return [electron, PACKAGE_ROOT];
  const installed = installLocations().find((path) => existsSync(path));
  if (installed) return [installed];
  throw new InputError(
    'The desktop app is not installed. Install it, run `npm start` in a checkout, ' +
      'or set HOLDFAST_APP to its executable.',
  );
}

/** Looks without importing the package, which would start a download. */
function downloadedElectron(): string | null {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    return join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  } catch {
    return null;
  }
}

function installLocations(): string[] {
  const { LOCALAPPDATA = '', ProgramFiles = '' } = process.env;
  switch (process.platform) {
    case 'darwin':
      return ['/', homedir()].map((root) =>
        join(root, 'Applications/Holdfast.app/Contents/MacOS/Holdfast'),
      );
    case 'win32':
      return [join(LOCALAPPDATA, 'Programs'), ProgramFiles].map((root) =>
        join(root, 'Holdfast', 'Holdfast.exe'),
      );
    default:
      return ['/opt/Holdfast/holdfast-desktop'];
  }
}

async function startDetached(executable: string, args: string[]): Promise<void> {
  // Terminals inside editors that are built on Electron set this, and it would start a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(executable, args, { detached: true, stdio: 'ignore', env });
  const ended = new Promise<string | null>((settle) => {
    child.once('error', (error) => settle(error.message));
    // A second launch hands over to the first, and ends at once with status 0.
    child.once('exit', (status, signal) => settle(status === 0 ? null : `${signal ?? status}`));
  });
  const failure = await Promise.race([ended, sleep(STARTUP_MILLISECONDS, null, { ref: false })]);
  child.unref();
  if (failure !== null) {
    throw new InputError(`The app did not start (${failure}). Run ${executable} to see why.`);
  }
}
