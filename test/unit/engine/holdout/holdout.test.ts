import { mean, sum } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { clustersOf } from '../../../../src-main/engine/holdout/clusters';
import { detectableLift, sizeToShow } from '../../../../src-main/engine/holdout/detectable';
import { drawHoldout, lotteryFor, redraws } from '../../../../src-main/engine/holdout/draw';
import { liftOf } from '../../../../src-main/engine/holdout/lift';
import { range } from '../../../support/graphs';

const SEEDED = { seed: 31, numRuns: 60 };

test.each([
  [20, 0.2],
  [23, 0.2],
  [7, 0.5],
  [11, 0.7],
  [3, 0.01],
])(
  'each of %i clusters has the same chance in a holdout of %f, which spreads evenly',
  (clusters, share) => {
    const lottery = lotteryFor(clusters, share);
    const chance = lottery.drawn / clusters;
    const draws = range(4000).map((seed) => drawHoldout(lottery, seed));
    for (const place of range(clusters)) {
      expect(Math.abs(mean(draws, (draw) => +draw.includes(place))! - chance)).toBeLessThan(0.03);
      const offEven = (draw) =>
        Math.abs(draw.filter((own) => own <= place).length - chance * (place + 1));
      expect(Math.max(...draws.map(offEven))).toBeLessThan(1);
    }
    expect(new Set(draws.map((draw) => new Set(draw).size))).toEqual(new Set([lottery.drawn]));
  },
);

test('clusters part the anchors, stay small, and have just the followers who need no others', () => {
  const needsOf = fc.array(fc.uniqueArray(fc.nat(59), { maxLength: 4 }), { maxLength: 120 });
  const property = fc.property(fc.integer({ min: 1, max: 60 }), needsOf, (count, all) => {
    const needs = new Map(all.map((anchors, at) => [100 + at, anchors]));
    const clusters = clustersOf(range(count), needs, (anchor) => (anchor % 7) / 7);
    expect(clusters.flatMap(({ anchors }) => anchors).sort((a, b) => a - b)).toEqual(range(count));
    for (const { anchors, followers } of clusters) {
      expect(anchors.length).toBeLessThanOrEqual(Math.max(2, count / 10));
      const belongs = (follower: number) => {
        const drawn = needs.get(follower)!.filter((anchor) => anchor < count);
        return drawn.length > 0 && drawn.every((anchor) => anchors.includes(anchor));
      };
      expect(followers).toEqual([...needs.keys()].filter(belongs));
    }
  });
  fc.assert(property, SEEDED);
});

test('the partners who share most followers are joined first, and like clusters are neighbors', () => {
  const needs = new Map([
    [10, [0, 1]],
    [11, [1, 2]],
    [12, [1, 2]],
    [13, [3]],
  ]);
  expect(clustersOf(range(5), needs, (anchor) => [0.9, 0, 0, 0.1, 0.5][anchor])).toEqual([
    { anchors: [3], followers: [13] },
    { anchors: [4], followers: [] },
    { anchors: [0], followers: [] },
    { anchors: [1, 2], followers: [11, 12] },
  ]);
});

/** The share of the draws that show as great a difference, member by member and with no sums kept. */
function plainTail(members, heldOut, others, lift: number, side: number) {
  const outcomes = members.map(
    ({ cluster, stayed }) => stayed - lift * +!heldOut.includes(cluster),
  );
  const usual = mean(members, ({ chance }) => chance)!;
  const slope =
    sum(members, ({ chance }, at) => (chance - usual) * outcomes[at]) /
    sum(members, ({ chance }) => (chance - usual) ** 2);
  const scoreOf = (draw) => {
    const [asked, held] = [false, true].map((isHeld) => {
      const own = members.flatMap(({ cluster, chance }, at) =>
        draw.includes(cluster) === isHeld ? outcomes[at] - slope * chance : [],
      );
      const middle = mean(own)!;
      return { middle, variance: mean(own, (value) => (value - middle) ** 2)! / own.length };
    });
    return (side * (asked.middle - held.middle)) / Math.sqrt(asked.variance + held.variance);
  };
  const own = scoreOf(heldOut);
  return (1 + others.filter((draw) => scoreOf(draw) >= own - 1e-7).length) / (1 + others.length);
}

test('an interval ends where the plain test of the draw begins to refuse', () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 25, max: 40 }), (seed, clusters) => {
    const random = new Random(seed);
    const members = range(clusters).flatMap((cluster) =>
      range(2 + random.below(5)).map(() => {
        const chance = random.fraction();
        return { cluster, chance, stayed: +(random.fraction() > chance) };
      }),
    );
    const lottery = lotteryFor(clusters, 0.25);
    const [heldOut, others] = [drawHoldout(lottery, seed), redraws(lottery, 199)];
    const subjects = {
      clusters,
      clusterOf: Int32Array.from(members, ({ cluster }) => cluster),
      leaveChances: Float64Array.from(members, ({ chance }) => chance),
    };
    const { low, high } = liftOf(
      subjects,
      Float64Array.from(members, ({ stayed }) => stayed),
      heldOut,
      others,
    )!;
    for (const [limit, side] of [
      [low, 1],
      [high, -1],
    ]) {
      expect(plainTail(members, heldOut, others, limit, side)).toBeLessThanOrEqual(0.05);
      expect(plainTail(members, heldOut, others, limit + side * 2e-4, side)).toBeGreaterThan(0.05);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 25 });
});

const singles = (count: number, chanceOf: (at: number) => number) => ({
  clusters: count,
  clusterOf: Int32Array.from(range(count)),
  leaveChances: Float64Array.from(range(count), chanceOf),
});

test('a difference that the forecast accounts for is no lift', () => {
  // The held out happen to be likelier to leave, and everyone does just as forecast.
  const subjects = singles(40, (at) => +(at < 10 ? at < 8 : at < 16));
  const stayed = subjects.leaveChances.map((chance) => 1 - chance);
  expect(
    liftOf(subjects, stayed, range(10), redraws(lotteryFor(40, 0.25), 399))!.estimate,
  ).toBeCloseTo(0, 4);
});

test('where all stayed, or few draws were possible, the interval is not narrow', () => {
  const lottery = lotteryFor(50, 0.2);
  const allStayed = liftOf(
    singles(50, () => 0.3),
    new Float64Array(50).fill(1),
    drawHoldout(lottery, 1),
    redraws(lottery, 99),
  )!;
  expect(allStayed).toEqual({
    estimate: 0,
    low: expect.closeTo(-0.072, 3),
    high: expect.closeTo(0.259, 3),
  });
  const ofFive = liftOf(
    singles(5, () => 0.3),
    Float64Array.of(0, 1, 1, 1, 1),
    [0],
    redraws(lotteryFor(5, 0.2), 999),
  );
  expect(ofFive).toEqual({ estimate: expect.closeTo(1, 6), low: -1, high: 1 });
});

test('the detectable lift of a large campaign is that of the textbook formula', () => {
  const subjects = singles(1000, () => 0.5);
  const textbook = 2.487 * Math.sqrt(0.25 / 800 + 0.25 / 200);
  expect(Math.abs(detectableLift(subjects, lotteryFor(1000, 0.2)) / textbook - 1)).toBeLessThan(
    0.1,
  );
  expect(sizeToShow(textbook, subjects.leaveChances, 0.2) / 1000).toBeCloseTo(1, 2);
  expect(
    detectableLift(
      singles(5, () => 0.5),
      lotteryFor(5, 0.2),
    ),
  ).toBe(1);
});

test('where keeping every leaver would not show, the detectable lift is more than would leave', () => {
  const textbook = 2.487 * Math.sqrt(0.09 / 32 + 0.09 / 8);
  expect(
    detectableLift(
      singles(40, () => 0.1),
      lotteryFor(40, 0.2),
    ),
  ).toBeCloseTo(textbook, 3);
});
