import { existsSync } from 'node:fs';
import { edgesOf, type ShapeName } from '../../support/shapes';
import { cachePath, writeLines } from './graph-files';
import type { Options } from './options';

const VERTICES: Record<ShapeName, number> = {
  'preferential attachment': 100_000,
  grid: 90_000,
  'scrambled grid': 90_000,
  'deep tree': 100_000,
  'small world': 100_000,
  'even ratings': 10_000,
  'skewed ratings': 10_000,
};
const SEED = 1;

/** Each with its number of vertices. */
export function shapesIn({ only = '' }: Options) {
  return (Object.entries(VERTICES) as [ShapeName, number][]).filter(([name]) =>
    name.includes(only),
  );
}

export function shapeFile(name: ShapeName, size: number) {
  const file = `${name.replaceAll(' ', '-')}-${size}.txt`;
  if (existsSync(cachePath(file))) return cachePath(file);
  return writeLines(
    file,
    edgesOf(name, size, SEED).map((edge) => edge.join(' ')),
  );
}
