import { spawnSync } from 'node:child_process';
import { runQuietly, say, SetupError } from './shell.mjs';

export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2'];
export const VIRTUAL_DISPLAY = ['xvfb', 'xauth'];
/** The tests open exported files with these. */
export const OUTSIDE_READERS = ['python3-openpyxl', 'python3-networkx', 'poppler-utils'];
export const COMPILER = ['python3', 'make', 'g++'];

/**
 * Installs the missing ones of some Debian packages, or says how to. Other systems are left alone.
 * @param {string[]} names
 */
export function ensureSystemPackages(names) {
  const installed = installedPackages();
  const missing = installed ? names.filter((name) => !installed.has(name)) : [];
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0) {
    const command = `sudo apt-get install ${missing.map(currentName).join(' ')}`;
    throw new SetupError(`Some system packages are missing. Run: ${command}`);
  }
  say(`Installing system packages: ${missing.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runQuietly('apt-get', ['update'], { env });
  const install = ['install', '--yes', '--no-install-recommends', ...missing.map(currentName)];
  runQuietly('apt-get', install, { env });
}

/**
 * Debian 13 and Ubuntu 24.04 added "t64" to the names of many libraries.
 * @param {string} name
 * @returns {string}
 */
function currentName(name) {
  const renamed = name.startsWith('lib') && spawnSync('apt-cache', ['show', `${name}t64`]);
  return renamed && renamed.status === 0 ? `${name}t64` : name;
}

/** @returns {Set<string> | null} Null where there is no dpkg. */
function installedPackages() {
  const query = spawnSync('dpkg-query', ['-W', '-f', '${db:Status-Status} ${Package}\n'], {
    encoding: 'utf8',
  });
  if (query.status !== 0) return null;
  const lines = query.stdout.matchAll(/^installed (\S+?)(?:t64)?$/gm);
  return new Set(Array.from(lines, (line) => line[1]));
}
