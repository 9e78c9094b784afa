import * as fs from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT, runQuietly, tool } from './shell.mjs';

const FOLDER = join(ROOT, 'src-main/engine/cores/lanes');
const SOURCE = join(FOLDER, 'assembly/lanes.ts');
/** A module, so that the bundler, the tests and the benchmark all load it alike. */
const MODULE = join(FOLDER, 'compiled.js');

/** Its arrays are bare memory, with no collector and no length to check against. */
const FLAGS = '-O3 --enable simd --runtime stub --uncheckedBehavior always';

/** Compiles the engine's AssemblyScript, if it has changed. */
export function ensureAssembled() {
  const compiledAt = fs.statSync(MODULE, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (compiledAt > fs.statSync(SOURCE).mtimeMs) return;
  const binary = join(CACHE, 'lanes.wasm');
  const args = [SOURCE, ...FLAGS.split(' '), '--outFile', binary];
  runQuietly(process.execPath, [tool('assemblyscript', 'asc'), ...args]);
  fs.writeFileSync(MODULE, `export const COMPILED = '${fs.readFileSync(binary, 'base64')}';\n`);
}
