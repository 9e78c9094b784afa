import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, say } from './shell.mjs';

/** An outer `npm install --global` or `npm pack --dry-run` hands its settings down to this npm. */
const HERE_AND_NOW = [
  '--global=false',
  '--location=project',
  '--dry-run=false',
  `--prefix=${ROOT}`,
];

/** Installs the packages of the lock file, unless they are there. */
export function ensureDependencies() {
  if (areInstalled()) return;
  say('Installing packages.');
  // No dependency needs its install script, and the SQLite addon is a step of its own.
  npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', ...HERE_AND_NOW]);
}

/** @returns {boolean} */
function areInstalled() {
  const folder = join(ROOT, 'node_modules');
  // A linked folder belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an interrupted install has none.
  const record = join(folder, '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(ROOT, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
}
