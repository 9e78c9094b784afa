import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tieChanges } from '../../../../src-main/engine/analysis/tie-changes';
import { finderIn, matchVertices } from '../../../../src-main/campaign/members/across-graphs';
import { forAll } from '../../../support/graphs';
import { read } from '../../../support/read-text';

test('ties lost and new are those that only one of the two graphs has', () => {
  const ties = fc.array(fc.uniqueArray(fc.nat(9), { minLength: 2, maxLength: 2 }), {
    minLength: 1,
    maxLength: 20,
  });
  return forAll(
    fc.tuple(ties, ties),
    async (both) => {
      const [earlier, later] = await Promise.all(
        both.map((rows) => read(['source,target', ...rows].join('\n'))),
      );
      const laterOf = matchVertices(earlier.network.ids, finderIn(later.network.ids));
      const only = (own: string[], other: string[]) =>
        own.filter((tie) => !other.includes(tie)).length / earlier.edges.length;
      expect(tieChanges(earlier.network.graph, later.network.graph, laterOf)).toEqual({
        tiesLost: only(earlier.edges, later.edges),
        tiesNew: only(later.edges, earlier.edges),
      });
    },
    60,
  );
});

test('where look-alikes are merged, a member is found under another spelling', async () => {
  const { ids } = (await read('source,target\nann,Bo')).network;
  expect([finderIn(ids)('Ann'), finderIn(ids, { mergeAlike: true })('Ann')]).toEqual([-1, 1]);
});
