import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runQuietly, say, SetupError, tool } from './shell.mjs';
import {
  ELECTRON_LIBRARIES,
  ensureSystemPackages,
  OUTSIDE_READERS,
  VIRTUAL_DISPLAY,
} from './system-packages.mjs';
import { ensureTestRuntime, TEST_RUNTIME } from './test-runtime.mjs';

const PACKAGE = join(ROOT, 'node_modules', 'electron');
const DOWNLOAD_MILLISECONDS = 10 * 60_000;

/** @returns {string | null} The executable of official Electron, if it has been downloaded. */
export function findOfficialElectron() {
  const record = join(PACKAGE, 'path.txt');
  const executable = existsSync(record) && join(PACKAGE, 'dist', readFileSync(record, 'utf8'));
  return executable && existsSync(executable) ? executable : null;
}

/** @returns {string | null} Its executable, or null, with a line on why, if it cannot be had. */
export function downloadOfficialElectron() {
  say('Downloading Electron.');
  try {
    runQuietly(process.execPath, [tool('electron', 'install-electron')], {
      timeout: DOWNLOAD_MILLISECONDS,
    });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const cause = /^\w*Error\b.*/m.exec(error.message)?.[0] ?? error.message.split('\n')[0];
    say(`Electron could not be downloaded (${cause}).`);
  }
  return findOfficialElectron();
}

/** @returns {boolean} */
export function hasDisplay() {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/**
 * Official Electron where it can be had, else the test runtime, with all that the tests need.
 * @param {boolean} useTestRuntime Skips the attempt at official Electron.
 * @returns {Promise<string>} Its executable.
 */
export async function ensureElectronForTests(useTestRuntime) {
  ensureSystemPackages([...ELECTRON_LIBRARIES, ...VIRTUAL_DISPLAY, ...OUTSIDE_READERS]);
  if (useTestRuntime) return ensureTestRuntime();
  // A test runtime in the cache shows that the download has been given up on before.
  const official =
    findOfficialElectron() ??
    (existsSync(TEST_RUNTIME.executable) ? null : downloadOfficialElectron());
  return official ?? ensureTestRuntime();
}
