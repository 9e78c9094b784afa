import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainCoreness, plainGain } from '../../../../src-main/engine/problem/verifier';
import { coreComponentTree } from '../../../../src-main/engine/structure/core-component-tree';
import { layersOf, shellComponents } from '../../../../src-main/engine/structure/layers';
import { Potentials } from '../../../../src-main/engine/structure/potentials';
import { shellBounds } from '../../../../src-main/engine/structure/upstair-bounds';
import { plainLayers, sum } from '../../../support/definitions';
import { gacBounds } from '../../../support/gac-bounds';
import { anyGraph, budget, forAll, problemOf, range, seeds } from '../../../support/graphs';

const anchoredGraphs = fc.tuple(anyGraph(30), seeds).map(([graph, seed]) => {
  const random = new Random(seed);
  return {
    graph,
    seed,
    anchors: random.shuffle(range(graph.vertexCount)).slice(0, random.below(4)),
  };
});

test.each([
  ['shellComponent', shellComponents],
  ['treeNode', coreComponentTree],
] as const)('divides the vertices by the definition of a %s', (kind, divide) =>
  forAll(anchoredGraphs, ({ graph, anchors }) => {
    const plain = plainLayers(graph, anchors);
    const { partOf, sizes } = finish(divide(finish(layersOf(graph, anchors))));
    for (const v of plain.vertices) {
      const members = plain[kind](v).sort((a, b) => a - b);
      expect(range(graph.vertexCount).filter((u) => partOf[u] === partOf[v])).toEqual(members);
      expect(sizes[partOf[v]]).toBe(members.length);
    }
  }),
);

test('each bound is as defined, and no tighter than the last, from the true followers up', () =>
  forAll(anchoredGraphs, ({ graph, anchors }) => {
    const plain = plainLayers(graph, anchors);
    const layers = finish(layersOf(graph, anchors));
    const bounds = finish(shellBounds(layers));
    const paths = gacBounds(layers);
    const before = plainCoreness(graph, anchors);
    for (const v of plain.vertices) {
      expect([bounds[v], paths[v]]).toEqual([plain.shellBound(v), plain.pathCount(v)]);
      const risen = plainCoreness(graph, [...anchors, v]).filter((after, u) => after > before[u]);
      const chain = [risen.length, plain.upstairDag(v).length, bounds[v], paths[v]];
      expect(chain).toEqual(chain.toSorted((a, b) => a - b));
    }
  }));

test('no set of anchors gains more than its potentials', () =>
  forAll(anchoredGraphs, ({ graph, anchors, seed }) => {
    const random = new Random(seed, 1);
    const scaled = scaleProblem(problemOf(graph, budget(1)));
    const layers = finish(layersOf(graph, anchors));
    const open = Uint8Array.from(
      range(graph.vertexCount),
      (v) => +(!anchors.includes(v) && random.fraction() < 0.8),
    );
    const most = 1 + random.below(5);
    const valueLeft = (v: number) => +(layers.coreness[v] === scaled.coreness[v]);
    const potentials = new Potentials(graph.vertexCount);
    finish(potentials.update(layers, { open, most, valueLeft }));

    const before = plainGain(scaled, anchors);
    for (let trial = 0; trial < 20; trial++) {
      const added = random.shuffle(range(graph.vertexCount).filter((v) => open[v])).slice(0, most);
      const bound = sum(added.map((v) => potentials.of[v]));
      expect(plainGain(scaled, [...anchors, ...added]) - before).toBeLessThan(bound + 1e-9);
    }
  }));
