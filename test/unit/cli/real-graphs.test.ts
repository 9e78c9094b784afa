import { describe, expect, test } from 'vitest';
import { json } from '../../support/cli';
import { scratch } from '../../support/scratch';
import { hasShared, sharedPath } from '../../support/shared';

/** Vertices, edges, highest coreness; greedy's first anchor and its gains at 1, 10 and 100. */
const KNOWN = [
  ['gowalla.txt.gz', [196_591, 950_327, 51], '4661', [166, 1019, 4223]],
  ['cit-HepPh.txt.gz', [34_546, 420_877, 30], '105139', [1368, 2345, 5502]],
  ['web-NotreDame.txt.gz', [325_729, 1_090_108, 155], '222847', [97, 645, 2901]],
  ['brightkite.txt.gz', [58_228, 214_078, 52], '10154', [157, 572, 2218]],
  ['email-Enron.txt.gz', [36_692, 183_831, 43], '412', [319, 639, 2033]],
  ['facebook-pages-edges.csv', [22_470, 170_823, 56], '2684', [130, 818, 3017]],
] as const;

describe.runIf(hasShared())('real graphs', () => {
  test.each(KNOWN)('%s has its known counts and gains', async (name, counts, first, gains) => {
    const file = sharedPath('graphs', name);
    const { vertices, edges, maxCoreness } = await json('inspect', file);
    expect([vertices, edges, maxCoreness]).toEqual(counts);
    const { anchors, curve, gain } = await json('solve', file, '--budget', 100);
    expect([anchors[0], curve[0], curve[9], gain]).toEqual([first, ...gains]);
  });

  test('a short search passes RCM by far, and nears the proven optimum of 113 followers', async () => {
    const file = sharedPath('graphs', 'facebook-ego.txt.gz');
    const limits = ['--steps', 300_000, '--threads', 1];
    const { gain, anchors } = await json('solve', file, '--core', 20, '--budget', 20, ...limits);
    expect(gain - anchors.length).toBeGreaterThanOrEqual(108);
    expect(gain - anchors.length).toBeLessThanOrEqual(113);
  });

  test('a short search finds the pairs on web-NotreDame that double greedy’s gain', async () => {
    const file = sharedPath('graphs', 'web-NotreDame.txt.gz');
    const { gain } = await json('solve', file, '--budget', 100, '--steps', 250_000, '--threads', 1);
    expect(gain).toBeGreaterThan(2 * 2901);
  });

  test('names in many scripts go through a workspace into a list that scores the same', async () => {
    const { path } = scratch();
    const file = sharedPath('graphs', 'facebook-pages-edges.csv');
    const table = ['--vertices', sharedPath('graphs', 'facebook-pages-vertices.csv')];
    const workspace = ['--workspace', path('pages.holdfast')];
    await json('solve', file, '--budget', 100, ...table, ...workspace);
    await json('export', 1, ...workspace, '--out', path('list.csv'));
    expect(await json('score', file, '--anchors', path('list.csv'))).toMatchObject({ gain: 3017 });
  });
});
