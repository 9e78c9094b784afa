import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureBuilt } from './build.mjs';
import { ensureDependencies } from './dependencies.mjs';
import { ROOT, say, SetupError } from './shell.mjs';
import { ensureSqliteAddon } from './sqlite-addon.mjs';

const LOCK = join(ROOT, '.cache', 'setup.lock');

/**
 * Takes a checkout from any state, a fresh clone included, to a current build. Steps that are done
 * cost milliseconds, and commands that start together take turns.
 * @param {Parameters<typeof ensureBuilt>} halves
 */
export async function prepareCheckout(...halves) {
  await prepareCode(...halves);
  await inTurn(ensureSqliteAddon);
}

/**
 * All of that but the SQLite addon, which may take long to compile.
 * @param {Parameters<typeof ensureBuilt>} halves
 */
export async function prepareCode(...halves) {
  checkNodeVersion();
  await inTurn(() => {
    ensureDependencies();
    ensureBuilt(...halves);
  });
}

/** @param {() => void} step */
async function inTurn(step) {
  while (!tryToLock()) await sleep(50);
  try {
    step();
  } finally {
    fs.rmSync(LOCK, { force: true });
  }
}

function checkNodeVersion() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new SetupError(
    `Building Holdfast needs Node 20.19, or 22.12 or newer. This is ${process.version}.`,
  );
}

/** @returns {boolean} */
function tryToLock() {
  fs.mkdirSync(join(ROOT, '.cache'), { recursive: true });
  try {
    fs.writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
  if (isAbandoned()) {
    say('An earlier setup was interrupted. Going on from there.');
    fs.rmSync(LOCK, { force: true });
  }
  return false;
}

/** @returns {boolean} */
function isAbandoned() {
  try {
    const owner = Number(fs.readFileSync(LOCK, 'utf8'));
    // The file is empty for an instant after it is made.
    if (!owner) return Date.now() - fs.statSync(LOCK).mtimeMs > 5000;
    return owner === process.pid || !process.kill(owner, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/**
 * @param {unknown} error
 * @returns {string | undefined}
 */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}
