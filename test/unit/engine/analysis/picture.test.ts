import { describe, expect, test } from 'vitest';
import type { Attribution } from '../../../../src-main/engine/analysis/attribution';
import { choosePicture, type Picture } from '../../../../src-main/engine/analysis/picture';
import { Surroundings } from '../../../../src-main/engine/analysis/surroundings';
import { Random } from '../../../../src-main/engine/basics/random';
import { neighborsOf } from '../../../../src-shared/graph';
import { anyList, attributionOf } from '../../../support/anchor-lists';
import { forAll, graphOf, path, range } from '../../../support/graphs';
import { plainLostWithout } from '../../../support/plain-analyses';

/** What holds of every picture: it is true, connected, and accounts for each follower once. */
function expectSound(surroundings: Surroundings, { vertices, edges, groups }: Picture) {
  const { anchor, attribution } = surroundings;
  const after = attribution.corenessAfter;
  expect(vertices[0]).toBe(anchor);
  const isTrue = ([holder, held]: number[]) =>
    neighborsOf(attribution.problem.graph, held).includes(holder) && after[holder] >= after[held];
  expect(edges.filter((edge) => !isTrue(edge))).toEqual([]);
  expect(new Set(edges.map((edge) => edge.toSorted().join())).size).toBe(edges.length);

  const reached = new Set([anchor]);
  for (const v of reached) {
    for (const [a, b] of edges) if (a === v || b === v) reached.add(a).add(b);
  }
  expect([...reached].sort()).toEqual(vertices.toSorted());

  const counted = groups.filter((group) => group.role === 'follower').map((group) => group.count);
  const drawn = vertices.filter((v) => surroundings.roleOf(v) === 'follower');
  expect(counted.reduce((a, b) => a + b, drawn.length)).toBe(surroundings.followers.length);
  for (const { attachedTo } of groups) {
    expect(attachedTo).not.toEqual([]);
    expect(vertices).toEqual(expect.arrayContaining(attachedTo));
  }
}

test('the picture of any anchor is sound, and its followers are those of plain peels', () =>
  forAll(anyList(60, 20), (attribution) => {
    const { problem, anchors } = attribution;
    for (const anchor of anchors.slice(0, 4)) {
      const surroundings = new Surroundings(attribution, anchor);
      expect(surroundings.followers.toSorted((a, b) => a - b)).toEqual(
        plainLostWithout(problem, anchors, anchor).filter((v) => v !== anchor),
      );
      for (const reveal of [null, ...attribution.followers.slice(0, 2)]) {
        expectSound(surroundings, choosePicture(surroundings, [], reveal));
      }
    }
  }));

/** From the anchor, nine chains of 100 run to a clique, and lean on it more and more. */
function chains(): Attribution {
  const random = new Random(1);
  const core = range(40).map((v) => v + 1);
  const edges = core.flatMap((a) => core.map((b) => [a, b] as const));
  let size = 41;
  for (let level = 9; level < 18; level++) {
    for (let link = 0, previous = 0; link < 100; link++, previous = size++) {
      const supporters = random.shuffle([...core]).slice(0, link < 99 ? level : level + 1);
      edges.push([previous, size], ...supporters.map((supporter) => [supporter, size] as const));
    }
  }
  return attributionOf(graphOf(size, edges), [0]);
}

/** Each vertex is tied to the four before it, starting from a clique, so the last holds them all. */
function band(): Attribution {
  const size = 1500;
  const edges = range(size).flatMap((v) =>
    range(Math.min(v, v < 8 ? 8 : 4)).map((back) => [v, v - 1 - back] as const),
  );
  return attributionOf(graphOf(size, edges), [size - 1]);
}

describe.each([
  ['chains on many levels', chains],
  ['a long dense band', band],
])('the picture of %s', (_, build) => {
  const attribution = build();
  const surroundings = new Surroundings(attribution, attribution.anchors[0]);
  const first = choosePicture(surroundings, [], null);

  test('starts with about 300 vertices, few edges and few groups', () => {
    expect(surroundings.followers.length).toBeGreaterThan(700);
    expectSound(surroundings, first);
    expect(first.vertices.length).toBeGreaterThan(250);
    expect(first.vertices.length).toBeLessThanOrEqual(300);
    expect(first.edges.length).toBeLessThan(1.2 * first.vertices.length);
    expect(first.groups.length).toBeLessThan(10);
  });

  test('only grows as groups open, until all are gone', () => {
    const expand: string[] = [];
    for (let picture = first; picture.groups.length > 0;) {
      expand.push(picture.groups[0].key);
      const next = choosePicture(surroundings, expand, null);
      expect(next.vertices.length).toBeGreaterThan(picture.vertices.length);
      expect(picture.vertices.filter((v) => !next.vertices.includes(v))).toEqual([]);
      picture = next;
    }
    const whole = choosePicture(surroundings, expand, null);
    expectSound(surroundings, whole);
    expect(whole.vertices).toHaveLength(surroundings.vertices.length);
  });

  test('reveals a grouped follower with all that holds it', () => {
    const follower = surroundings.followers[600];
    const picture = choosePicture(surroundings, [], follower);
    expectSound(surroundings, picture);
    const tied = picture.edges.filter((edge) => edge.includes(follower)).flat();
    expect(tied).toEqual(expect.arrayContaining([...attribution.holdersOf(follower)]));
  });
});

test('a small picture shows every edge that holds a follower', () => {
  const surroundings = new Surroundings(attributionOf(path(4), [0, 3]), 0);
  expect(choosePicture(surroundings, [], null)).toEqual({
    vertices: [0, 1, 2, 3],
    edges: [
      [0, 1],
      [1, 2],
      [3, 2],
    ],
    groups: [],
  });
});

test('a follower at the end of a very long path stays in its group', () => {
  const surroundings = new Surroundings(attributionOf(path(5000), [0, 4999]), 0);
  expect(choosePicture(surroundings, [], 4998)).toEqual(choosePicture(surroundings, [], null));
});
