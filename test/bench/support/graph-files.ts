import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readNetwork } from '../../../src-main/formats/read-network';
import { neighborsOf } from '../../../src-shared/graph';
import { idOf, type Network } from '../../../src-shared/network';
import { range } from '../../support/graphs';

export const ROOT = resolve(import.meta.dirname, '../../..');
export const THREAD_ENTRY = join(ROOT, 'out/main/engine-thread.js');
const NO_GRAPH = /^\.|\.md$|(vertices|members|nodes)\.\w+$/i;

/** A path for a generated file, which is kept between runs and is never committed. */
export function cachePath(name: string) {
  mkdirSync(join(ROOT, '.cache/bench'), { recursive: true });
  return join(ROOT, '.cache/bench', name);
}

export function graphFiles(paths: readonly string[]) {
  const files = paths.flatMap((path) => {
    if (!existsSync(path)) return console.warn(`Skipped: ${path} is not there.`) ?? [];
    if (!statSync(path).isDirectory()) return [path];
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) => !entry.isDirectory() && !NO_GRAPH.test(entry.name))
      .map((entry) => join(path, entry.name));
  });
  return files.length > 0 ? files : [join(ROOT, 'samples/community-edges.csv')];
}

export function nameOf(file: string) {
  return basename(file).replace(/\..*/, '');
}

/** Most targets are stated for Gowalla. */
export function isGowalla(file: string) {
  return /gowalla/i.test(nameOf(file));
}

export function mainGraph(files: readonly string[]) {
  return files.find(isGowalla) ?? files[0];
}

export async function load(file: string) {
  return (await readNetwork(file)).network;
}

/** One edge a line, with no self-loops and no repeats, so that a peer can read the same file. */
export function plainText(name: string, { graph, ids }: Network) {
  const lines = range(graph.vertexCount).flatMap((a) =>
    [...neighborsOf(graph, a)].filter((b) => a < b).map((b) => `${idOf(ids, a)} ${idOf(ids, b)}`),
  );
  return writeLines(`${name}.txt`, lines);
}

export function writeLines(name: string, lines: readonly string[]) {
  writeFileSync(cachePath(name), `${lines.join('\n')}\n`);
  return cachePath(name);
}
