import { expect, test } from 'vitest';
import { Waves } from '../../../../src-main/engine/analysis/waves';
import { anyList, attributionOf } from '../../../support/anchor-lists';
import { forAll, path } from '../../../support/graphs';
import { plainWaves } from '../../../support/plain-analyses';

test('the waves are the rounds of a plain peel, and hold all the followers of the anchor', () =>
  forAll(anyList(), (attribution) => {
    const { problem, anchors } = attribution;
    for (const anchor of anchors) {
      const waves = new Waves(attribution, anchor);
      expect(waves.members).toEqual(plainWaves(problem, anchors, anchor));
      const fallingBack = waves.members.flat().filter((v) => waves.fallsBack(v));
      expect(Int32Array.from(fallingBack).sort()).toEqual(attribution.followersOf(anchor));
    }
  }));

test('a chain has one link in each wave, and each link holds the next', () =>
  forAll(anyList(), (attribution) => {
    for (const anchor of attribution.anchors) {
      const waves = new Waves(attribution, anchor);
      for (const vertex of waves.members.at(-1) ?? []) {
        const chain = waves.chainTo(vertex);
        expect(chain.map((link) => waves.waveOf(link))).toEqual(waves.members.map((_, i) => i + 1));
        expect(chain.at(-1)).toBe(vertex);
        chain.forEach((link, i) => {
          expect([...attribution.holdersOf(link)]).toContain(chain[i - 1] ?? anchor);
        });
      }
    }
  }));

test('a path falls one member at a time, away from the anchor', () => {
  const waves = new Waves(attributionOf(path(5), [0, 4]), 4);
  expect(waves.members).toEqual([[3], [2], [1]]);
  expect(waves.chainTo(1)).toEqual([3, 2, 1]);
  expect(waves.chainTo(0)).toEqual([]);
});
