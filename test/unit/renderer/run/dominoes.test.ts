import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOutRow, laterSpans, type Scene } from '../../../../src-renderer/run/dominoes/layout';
import type { Piece } from '../../../../src-renderer/run/dominoes/pieces';
import { forAll, range } from '../../../support/graphs';

const ruler = (text: string) => 6 * [...text].length;
const member = (id: string) => ({
  id,
  label: `${id} of a long name`,
  degree: 9,
  coreness: 4,
  cells: [],
});
const dominoesIn = (wave: number, count: number) =>
  range(Math.min(count, 60)).map((at) => ({
    ...{ ...member(`${wave}.${at}`), wave, has: 5, needs: 5, fallsBack: true },
  }));

function sceneOf(counts: number[], joinings: number[] = [], openedAt: number | null = null): Scene {
  const waves = counts.map((followers) => ({ followers, slipping: 0 }));
  const partners = joinings.map((at, index) => {
    const wave = 1 + (at % counts.length);
    return { ...member(`partner ${index}`), shared: 1, joinsAt: { id: `${wave}.0`, wave } };
  });
  const spans = [{ from: 1, to: 1 }, ...laterSpans(counts.length)];
  const span = openedAt === null ? null : spans[openedAt % spans.length];
  const total = span ? counts[span.from - 1] : 0;
  return {
    dominoes: {
      ...{ anchor: member('anchor'), followers: 0, sharedFollowers: 0 },
      ...{ waves, partners, first: dominoesIn(1, counts[0]) },
    },
    opened: span && { span, members: { total, rows: dominoesIn(span.from, total) } },
    firstLink: undefined,
  };
}

const overlap = (a: Piece, b: Piece) =>
  2 * Math.abs(a.x - b.x) < a.width + b.width - 1 &&
  2 * Math.abs(a.y - b.y) < a.height + b.height - 1;

test('at any width nothing overlaps or sticks out, and every wave and partner has its place', () =>
  forAll(
    fc.tuple(
      fc.array(fc.integer({ min: 1, max: 2000 }), { minLength: 1, maxLength: 150, size: 'max' }),
      fc.array(fc.nat(), { maxLength: 12 }),
      fc.option(fc.nat()),
      fc.integer({ min: 290, max: 1200 }),
    ),
    ([counts, joinings, openedAt, width]) => {
      const { pieces, links, height } = layOutRow(
        sceneOf(counts, joinings, openedAt),
        width,
        ruler,
      );
      const solid = pieces.filter(({ kind }) => kind !== 'sheet' && kind !== 'heading');
      const faulty = solid.filter(
        (piece, at) =>
          piece.x < piece.width / 2 - 2 ||
          piece.x > width - piece.width / 2 + 2 ||
          piece.y > height - piece.height / 2 ||
          solid.slice(at + 1).some((other) => overlap(piece, other)),
      );
      expect(faulty).toEqual([]);
      const keys = new Set(pieces.map(({ key }) => key));
      expect(keys.size).toBe(pieces.length);
      expect(links.filter(({ source, target }) => !keys.has(source) || !keys.has(target))).toEqual(
        [],
      );
      const drawn = pieces
        .filter(({ kind }) => kind === 'wave')
        .map(({ label }) => Number.parseInt(label.replaceAll(',', '')));
      expect(drawn.reduce((a, b) => a + b, counts[0])).toBe(counts.reduce((a, b) => a + b));
      const described = pieces.flatMap(
        ({ button }) => button?.description.match(/^Partner/gm) ?? [],
      );
      expect(described).toHaveLength(joinings.length);
    },
    100,
  ));

test('the first wave is named, and a long, thin cascade is gathered into three counts', () => {
  const { pieces } = layOutRow(sceneOf([7, 2, ...Array(40).fill(1)]), 600, ruler);
  const [anchor, card, more] = ['anchor', 'card', 'more'].map((kind) =>
    pieces.find((piece) => piece.kind === kind)!,
  );
  const later = pieces.filter(({ kind }) => kind === 'wave');
  expect([card.label, more.label]).toEqual(['1.0 of a long name\nno tie to spare', 'and 2 more']);
  expect(later.map(({ label }) => label)).toEqual([
    '2 followers\nWave 2',
    '1 follower\nWave 3',
    '39 followers\nWaves 4 to 42',
  ]);
  expect(anchor.x < card.x && card.x < later[0].x).toBe(true);
});
