/** Seeded graphs whose shell components are huge, which is the hard case for greedy. */
import { closeSync, existsSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { Random } from '../../../src-main/engine/basics/random';
import { cachePath } from './graph-files';

export interface Size {
  vertices: number;
  edges: number;
}

/** Named after the paper's graphs of the same size. */
export const SIZES = {
  tenth: { vertices: 110_000, edges: 300_000 },
  youtube: { vertices: 1_100_000, edges: 3_000_000 },
  liveJournal: { vertices: 4_000_000, edges: 35_000_000 },
  orkut: { vertices: 3_000_000, edges: 117_000_000 },
};

const SKEW = 2.5;
const SEED = 1;
const LINES_PER_WRITE = 100_000;

/** A plain edge list. Both ends of an edge are drawn as `floor(n * r ** 2.5)`; ids are scrambled. */
export function powerLawFile({ vertices, edges }: Size) {
  const path = cachePath(`power-law-${vertices}-${edges}.txt`);
  if (existsSync(path)) return path;
  const random = new Random(SEED);
  const ids = random.shuffle(new Int32Array(vertices).map((_, vertex) => vertex));
  const end = () => ids[Math.floor(vertices * random.fraction() ** SKEW)];
  const file = openSync(`${path}.partial`, 'w');
  for (let left = edges; left > 0; left -= LINES_PER_WRITE) {
    let lines = '';
    for (let i = Math.min(left, LINES_PER_WRITE); i > 0; i--) lines += `${end()} ${end()}\n`;
    writeFileSync(file, lines);
  }
  closeSync(file);
  renameSync(`${path}.partial`, path);
  return path;
}
