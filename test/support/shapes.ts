/** Seeded graphs in which nearly everyone shares one shell, so that an exploration can go far. */
import { Random } from '../../src-main/engine/basics/random';

export type Edge = readonly [number, number];
type Shape = (size: number, random: Random) => Iterable<Edge>;

const TIES = 5;

/** Each newcomer ties to five members, drawn in proportion to their degree (Barabási and Albert, 1999). */
function* preferentialAttachment(size: number, random: Random): Iterable<Edge> {
  const ends: number[] = [];
  for (let v = TIES; v < size; v++) {
    const chosen = new Set<number>();
    while (chosen.size < TIES) chosen.add(v === TIES ? chosen.size : random.pick(ends));
    for (const u of chosen) {
      ends.push(u, v);
      yield [u, v];
    }
  }
}

function* grid(size: number): Iterable<Edge> {
  const side = Math.round(Math.sqrt(size));
  for (let v = 0; v < side * side; v++) {
    if (v % side > 0) yield [v - 1, v];
    if (v >= side) yield [v - side, v];
  }
}

function* deepTree(size: number, random: Random): Iterable<Edge> {
  for (let v = 1; v < size; v++) yield [v - 1 - random.below(Math.min(v, 20)), v];
}

/** A ring with five ties to each side, a tenth of them rewired (Watts and Strogatz, 1998). */
function* smallWorld(size: number, random: Random): Iterable<Edge> {
  for (let v = 0; v < size; v++) {
    for (let step = 1; step <= TIES; step++)
      yield [v, random.fraction() < 0.1 ? random.below(size) : (v + step) % size];
  }
}

/** Three people for every two films, and a hundred ratings for each of either. A skew above 1 makes hits and fans. */
function ratings(skew: number): Shape {
  return function* (size, random) {
    const people = Math.ceil(0.6 * size);
    const draw = (count: number) => Math.floor(count * random.fraction() ** skew);
    for (let i = 0; i < Math.min(100, size / 10) * size; i++)
      yield [draw(people), people + draw(size - people)];
  };
}

/** So that ties between equal gains fall all over the graph, and not along its first row. */
function scrambled(shape: Shape): Shape {
  return function* (size, random) {
    const edges = [...shape(size, random)];
    const count = 1 + edges.reduce((most, edge) => Math.max(most, ...edge), 0);
    const name = random.shuffle(new Int32Array(count).map((_, vertex) => vertex));
    for (const [a, b] of edges) yield [name[a], name[b]];
  };
}

export const SHAPES = {
  'preferential attachment': preferentialAttachment,
  grid,
  'scrambled grid': scrambled(grid),
  'deep tree': deepTree,
  'small world': smallWorld,
  'even ratings': ratings(1),
  'skewed ratings': ratings(2),
} satisfies Record<string, Shape>;
export type ShapeName = keyof typeof SHAPES;

/** For about `size` vertices. There may be self-loops and repeats among them. */
export function edgesOf(name: ShapeName, size: number, seed: number): Edge[] {
  return [...SHAPES[name](size, new Random(seed))];
}
