import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FallCounter, fallersWithout } from '../../../../src-main/engine/analysis/falls';
import { finish } from '../../../../src-main/engine/basics/work';
import { peel } from '../../../../src-main/engine/cores/peel';
import { plainCoreness } from '../../../../src-main/engine/problem/verifier';
import type { Graph } from '../../../../src-shared/graph';
import { dominoRing } from '../../../support/chains';
import { around } from '../../../support/definitions';
import { anyGraph, anyShape, forAll, graphOf, range } from '../../../support/graphs';
import type { Edge } from '../../../support/shapes';

const graphs = fc.oneof(anyGraph(30), anyShape(30));

function plainFallers(graph: Graph, leaver: number) {
  const others = range(graph.vertexCount).filter((v) => v !== leaver);
  const ties = others.flatMap((v) => around(graph, v).map((u): Edge => [v, u === leaver ? v : u]));
  const [before, after] = [graph, graphOf(graph.vertexCount, ties)].map((g) => plainCoreness(g));
  return others.filter((v) => after[v] < before[v]);
}

function counted(graph: Graph) {
  const counter = new FallCounter(graph, peel(graph).coreness);
  const progress: number[] = [];
  return { falls: finish(counter.count(), () => progress.push(counter.counted)), progress };
}

test('the count for each member is that of a plain peel without them', () =>
  forAll(graphs, (graph) => {
    const plain = range(graph.vertexCount).map((v) => plainFallers(graph, v).length);
    expect([...counted(graph).falls]).toEqual(plain);
  }));

test('those who fall are the same, and each is toppled by a neighbor of the wave before', () =>
  forAll(graphs, (graph) => {
    const { coreness } = peel(graph);
    for (const leaver of range(graph.vertexCount)) {
      const falls = fallersWithout(graph, coreness, leaver);
      const fallers = falls.map(({ vertex }) => vertex).sort((a, b) => a - b);
      expect(fallers).toEqual(plainFallers(graph, leaver));
      const waveOf = new Map(falls.map(({ vertex, wave }) => [vertex, wave])).set(leaver, 0);
      for (const { vertex, wave, toppledBy } of falls) {
        expect(around(graph, vertex)).toContain(toppledBy);
        expect(waveOf.get(toppledBy)).toBe(wave - 1);
      }
    }
  }));

test('a ring, in which everyone takes everyone along, is one cascade and not one a member', () => {
  const size = 100_000;
  const { falls, progress } = counted(
    graphOf(
      size,
      range(size).map((v): Edge => [v, (v + 1) % size]),
    ),
  );
  expect(new Set(falls)).toEqual(new Set([size - 1]));
  expect(progress.length).toBeLessThan(100);
});

test('where each topples all the others one by one, the count goes in slices and says how far it is', () => {
  const { falls, progress } = counted(graphOf(4005, dominoRing(2000)));
  expect(falls[5]).toBe(3999);
  expect(new Set(progress).size).toBeGreaterThan(50);
});
