import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orient } from '../../../../src-renderer/run/picture/geometry';
import { labelBox, overlap, placeLabels } from '../../../../src-renderer/run/picture/labels';
import { layOutTree } from '../../../../src-renderer/run/picture/layout';
import { sceneOf } from '../../../../src-renderer/run/picture/scene';
import type { NeighborhoodVertex, Role } from '../../../../src-shared/api/insights';

function vertex(
  id: string,
  role: Role,
  corenessAfter: number | null,
  label: string | null = null,
): NeighborhoodVertex {
  return { id, role, corenessAfter, label, coreness: 2, degree: 3, cells: [] };
}

describe('the scene', () => {
  const { nodes, ties } = sceneOf({
    anchor: 'a',
    vertices: [
      vertex('a', 'anchor', null),
      vertex('s', 'supporter', 2),
      vertex('far', 'follower', 3, '😀'.repeat(40)),
      vertex('near', 'follower', 3, '<b>x</b>'),
    ],
    edges: [
      ['a', 's'],
      ['s', 'far'],
      ['a', 'near'],
      ['near', 'far'],
    ],
    groups: [{ key: 'far', role: 'follower', coreness: 2, count: 7, attachedTo: ['far'] }],
  });

  test('hangs followers on followers, and a group on its vertex', () => {
    expect(nodes.map(({ key, parent }) => [key, nodes[parent].id])).toEqual([
      ['vertex:a', 'a'],
      ['vertex:near', 'a'],
      ['vertex:far', 'near'],
      ['vertex:s', 'a'],
      ['group:far', 'far'],
    ]);
    expect(ties.filter(({ branch }) => !branch)).toMatchObject([
      { source: 'vertex:s', target: 'vertex:far' },
    ]);
  });

  test('labels give coreness before and after, and cut long names between letters', () => {
    expect(nodes.map(({ label }) => label)).toEqual([
      'a',
      '<b>x</b> (2→3)',
      `${'😀'.repeat(13)}…${'😀'.repeat(10)} (2→3)`,
      's (2)',
      '+ 7 more followers of coreness 2',
    ]);
  });
});

describe('labels', () => {
  const view = { left: 0, top: 0, right: 400, bottom: 300 };

  test('never overlap or leave the view', () => {
    const spot = fc.record({
      x: fc.integer({ min: -20, max: 420 }),
      y: fc.integer({ min: -20, max: 320 }),
      radius: fc.integer({ min: 2, max: 15 }),
      labelWidth: fc.integer({ min: 10, max: 150 }),
      essential: fc.boolean(),
      faded: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(spot, { maxLength: 60, size: 'max' }), (spots) => {
        const boxes = placeLabels(spots, view).flatMap((side, at) =>
          side ? [labelBox(spots[at], side)] : [],
        );
        return boxes.every(
          (box, at) =>
            box.left >= 0 &&
            box.top >= 0 &&
            box.right <= 400 &&
            box.bottom <= 300 &&
            !boxes.slice(at + 1).some((other) => overlap(box, other)),
        );
      }),
      { seed: 1 },
    );
  });

  test('go to the side that is free', () => {
    const spot = { y: 100, radius: 5, labelWidth: 60, essential: false, faded: false };
    expect(
      placeLabels(
        [
          { ...spot, x: 100 },
          { ...spot, x: 130 },
        ],
        view,
      ),
    ).toEqual(['left', 'right']);
  });
});

describe('the layout', () => {
  const tree = Array.from({ length: 60 }, (_, node) => Math.floor(node / 4));

  test('keeps nodes apart, the same way each time', () => {
    const positions = layOutTree({ tree, fixed: [] });
    const gaps = positions.flatMap((a, at) =>
      positions.slice(at + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(10);
    expect(layOutTree({ tree, fixed: [] })).toEqual(positions);
  });

  test('leaves drawn nodes where they are when others join', () => {
    const fixed = layOutTree({ tree, fixed: [] });
    const grown = layOutTree({ tree: [...tree, 59, 60], fixed });
    fixed.forEach(({ x, y }, node) =>
      expect(Math.hypot(grown[node].x - x, grown[node].y - y)).toBeLessThan(0.01),
    );
  });

  test('draws an anchor without followers', () => {
    expect(orient(layOutTree({ tree: [0], fixed: [] }), 2)).toEqual([{ x: 0, y: 0 }]);
  });

  test('is laid on its long side', () => {
    const [first, last] = orient(
      [
        { x: 0, y: 0 },
        { x: 30, y: 40 },
      ],
      2,
    );
    expect(Math.abs(last.x - first.x)).toBeCloseTo(50);
    expect(last.y).toBeCloseTo(first.y);
  });
});
