import { expect, test } from 'vitest';
import { peel } from '../../../../src-main/engine/cores/peel';
import { score, toSolution } from '../../../../src-main/engine/cores/scoring';
import { anyList, attributionOf } from '../../../support/anchor-lists';
import { forAll, graphOf, NOT_SUBMODULAR, path } from '../../../support/graphs';
import { plainLostWithout, plainRaised, plainValue } from '../../../support/plain-analyses';

test('followers, dependencies and gain lost are those of plain peels', () =>
  forAll(anyList(), (attribution) => {
    const { problem, anchors } = attribution;
    const followers = plainRaised(problem, anchors).filter((v) => !anchors.includes(v));
    expect([...attribution.followers]).toEqual(followers);
    const totals = { gain: attribution.gain, headCount: anchors.length + followers.length };
    expect(score(problem, anchors)).toMatchObject(totals);
    expect(toSolution(problem, anchors).headCurve.at(-1) ?? 0).toBe(totals.headCount);

    const lost = anchors.map((anchor) => plainLostWithout(problem, anchors, anchor));
    anchors.forEach((anchor, i) => {
      expect([...attribution.followersOf(anchor)]).toEqual(lost[i].filter((v) => v !== anchor));
      expect(attribution.gainLost(anchor)).toBeCloseTo(plainValue(problem, lost[i]), 9);
    });
    for (const v of followers) {
      expect(attribution.anchorsOf(v)).toEqual(anchors.filter((_, i) => lost[i].includes(v)));
    }
  }));

test('a follower has enough holders, and the anchors named for it lift it with none to spare', () =>
  forAll(
    anyList(25),
    (attribution) => {
      const { problem } = attribution;
      for (const follower of attribution.followers) {
        const holders = attribution.holdersOf(follower);
        expect(holders.length).toBeGreaterThanOrEqual(attribution.needOf(follower));
        const enough = attribution.anchorsEnoughFor(follower);
        expect(enough).toEqual(expect.arrayContaining([...attribution.anchorsOf(follower)]));
        expect(plainRaised(problem, enough)).toContain(follower);
        for (const anchor of enough) {
          expect(plainLostWithout(problem, enough, anchor)).toContain(follower);
        }
      }
    },
    100,
  ));

test('a prefix is as if the later anchors had never been', () =>
  forAll(anyList(), (attribution) => {
    const size = attribution.anchors.length >> 1;
    const prefix = attribution.prefix(size);
    const { problem } = attribution;
    const first = attribution.anchors.slice(0, size);
    expect(prefix.gain).toBe(score(problem, first).gain);
    expect(prefix.corenessAfter).toEqual(peel(problem.graph, first).coreness);
  }));

test('a follower that needs two anchors together counts for each, and once in the gain', () => {
  const attribution = attributionOf(NOT_SUBMODULAR, [3, 4]);
  expect(attribution.gain).toBe(5);
  expect([attribution.gainLost(3), attribution.gainLost(4)]).toEqual([4, 4]);
  expect(attribution.anchorsOf(0)).toEqual([3, 4]);
});

test('a follower for whom another anchor would stand in depends on none', () => {
  const hub = graphOf(4, [
    [0, 1],
    [0, 2],
    [0, 3],
  ]);
  const attribution = attributionOf(hub, [3, 1, 2]);
  expect(attribution.anchorsOf(0)).toEqual([]);
  expect(attribution.anchorsEnoughFor(0)).toEqual([3, 1]);
});

test('nothing is lost with an anchor that the others would lift anyway', () => {
  expect(attributionOf(path(5), [0, 2, 4]).gainLost(2)).toBe(0);
});
