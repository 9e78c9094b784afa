import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { AnchoredCores } from '../../../../src-main/engine/cores/anchored-cores';
import { ANCHORED } from '../../../../src-main/engine/cores/peel';
import { plainCoreness, plainTies } from '../../../../src-main/engine/problem/verifier';
import { neighborsOf } from '../../../../src-shared/graph';
import { anyGraph, clique, forAll, graphOf, range, seeds } from '../../../support/graphs';

const sorted = (vertices: Iterable<number>) => [...vertices].sort((a, b) => a - b);
const differing = (a: number[], b: number[], but: number) =>
  range(a.length).filter((v) => v !== but && a[v] !== b[v]);

function expectValidOrder(cores: AnchoredCores) {
  const { graph, coreness, margin, order, peers, peerStart, peerEnd } = cores;
  const free = range(graph.vertexCount).filter((v) => coreness[v] !== ANCHORED);
  const later = (v: number) =>
    neighborsOf(graph, v).filter((u) => coreness[u] === ANCHORED || order.rank[u] > order.rank[v]);
  expect(free.map((v) => margin[v])).toEqual(free.map((v) => later(v).length - coreness[v] - 1));
  expect(free.map((v) => sorted(peers.subarray(peerStart[v], peerEnd[v])))).toEqual(
    free.map((v) => sorted(neighborsOf(graph, v).filter((u) => coreness[u] === coreness[v]))),
  );
  expect(free.filter((v) => margin[v] >= 0)).toEqual([]);
}

test('follows a full peel while anchors come and go', () =>
  forAll(fc.tuple(anyGraph(60), seeds), ([graph, seed]) => {
    const random = new Random(seed);
    const anchors = [random.below(graph.vertexCount)];
    const cores = finish(AnchoredCores.build(graph, anchors));
    let before = plainCoreness(graph, anchors);
    for (let step = 0; step < 30; step++) {
      const vertex =
        anchors.length > 0 && random.fraction() < 0.3
          ? random.pick(anchors)
          : random.below(graph.vertexCount);
      const adding = !anchors.includes(vertex);
      if (adding) anchors.push(vertex);
      else anchors.splice(anchors.indexOf(vertex), 1);
      const changed = adding ? cores.add(vertex) : cores.remove(vertex);
      const after = plainCoreness(graph, anchors);
      expect([...cores.coreness]).toEqual(after.map((k) => Math.min(k, ANCHORED)));
      expect(sorted(changed)).toEqual(differing(before, after, vertex));
      if (step % 7 === 3) finish(cores.reorderShells());
      expectValidOrder(cores);
      before = after;
    }
  }));

test('finds the followers of every candidate', () =>
  forAll(fc.tuple(anyGraph(), fc.array(fc.nat(), { maxLength: 4 })), ([graph, picks]) => {
    const anchors = picks.map((pick) => pick % graph.vertexCount);
    const cores = finish(AnchoredCores.build(graph));
    for (const anchor of anchors) cores.add(anchor);
    const before = plainCoreness(graph, anchors);
    for (const v of range(graph.vertexCount)) {
      expect(sorted(cores.followersOf(v))).toEqual(
        differing(before, plainCoreness(graph, [...anchors, v]), v),
      );
    }
  }));

test('tells shells apart above the highest that a byte holds', () => {
  const fringe = [257, 258, 258, 259].flatMap((ties, at) =>
    range(ties).map((v) => [v, 262 + at] as const),
  );
  const graph = graphOf(266, [...plainTies(clique(262)), ...fringe, [262, 263], [263, 264]]);
  const cores = finish(AnchoredCores.build(graph));
  expectValidOrder(cores);
  cores.add(262);
  expect([...cores.coreness]).toEqual(
    plainCoreness(graph, [262]).map((k) => Math.min(k, ANCHORED)),
  );
  expectValidOrder(cores);
});

test('a new order takes a tight vertex only when no other can go', () => {
  // In a ring the first to go is tight, and leaves every later one short of two or more.
  const ring = graphOf(
    8,
    range(8).map((v) => [v, (v + 1) % 8]),
  );
  const cores = finish(
    AnchoredCores.build(
      graphOf(
        8,
        plainTies(ring).map(([a, b]) => [(3 * a) % 8, (3 * b) % 8]),
      ),
    ),
  );
  const tightCount = () => cores.margin.filter((margin) => margin === -1).length;
  expect(tightCount()).toBeGreaterThan(1);
  finish(cores.reorderShells());
  expect(tightCount()).toBe(1);
});
