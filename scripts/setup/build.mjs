import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { ensureAssembled } from './assembly.mjs';
import { ROOT, runQuietly, say, tool } from './shell.mjs';

const COMMON = ['package.json', 'electron.vite.config.ts', 'src-shared'];

/** What each half of the build is made from. The names are modes of electron.vite.config.ts. */
const SOURCES = {
  main: [...COMMON, 'src-main', 'migrations'],
  window: [...COMMON, 'src-renderer', 'src-main/desktop/preload.ts'],
};

/**
 * Builds those halves whose sources have changed.
 * @param {...keyof SOURCES} halves
 */
export function ensureBuilt(...halves) {
  ensureAssembled();
  for (const half of halves) {
    const stamp = join(ROOT, 'out', half === 'main' ? 'main' : 'preload', '.sources');
    const current = fingerprint(SOURCES[half]);
    if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === current) continue;
    say(half === 'main' ? 'Building Holdfast.' : 'Building its window.');
    runQuietly(process.execPath, [tool('electron-vite'), 'build', '--mode', half]);
    fs.writeFileSync(stamp, current);
  }
}

/**
 * @param {string[]} sources
 * @returns {string}
 */
function fingerprint(sources) {
  const hash = createHash('sha1');
  /** @param {string} path */
  function visit(path) {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of fs.readdirSync(path)) visit(join(path, name));
    else hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  for (const source of sources) visit(join(ROOT, source));
  return hash.digest('hex');
}
