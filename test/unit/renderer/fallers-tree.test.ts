import fc from 'fast-check';
import { sumBy } from 'es-toolkit';
import { expect, test } from 'vitest';
import { profileOf } from '../../../src-main/campaign/insights/member-profile';
import { peel } from '../../../src-main/engine/cores/peel';
import { layOutFallers } from '../../../src-renderer/member/fallers-tree';
import { anyGraph, anyShape, forAll, range } from '../../support/graphs';

test('the picture of who would fall fits its width, overlaps nowhere, and accounts for everyone', () =>
  forAll(
    fc.tuple(fc.oneof(anyGraph(120), anyShape(120)), fc.constantFrom(320, 700, 1100)),
    ([graph, width]) => {
      const ids = Float64Array.from(range(graph.vertexCount));
      const named = {
        network: { graph, ids, columns: [], labelColumn: null },
        coreness: peel(graph).coreness,
      };
      for (const vertex of range(Math.min(5, graph.vertexCount))) {
        const profile = profileOf(named, vertex);
        if (profile.fallers.total === 0) continue;
        const { cards, cardWidth, height } = layOutFallers(profile, width);
        expect(new Set(cards.map(({ x, y }) => `${x} ${y}`)).size).toBe(cards.length);
        expect(cards.filter(({ x, y }) => x + cardWidth / 2 > width || y > height)).toEqual([]);
        const shown = sumBy(cards.slice(1), ({ member, name, hidden }) =>
          member === null ? Number(name.replace(/\D/g, '')) : 1 + hidden,
        );
        expect(shown).toBe(profile.fallers.total);
      }
    },
  ));
