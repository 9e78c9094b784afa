import { describe, expect, test } from 'vitest';
import { leftOutByColumn, leftOutByCoreness } from '../../../src-main/campaign/insights/benefit';
import { sortMembers } from '../../../src-main/campaign/insights/member-lookup';
import { amountColumns } from '../../../src-main/campaign/members/column-values';
import { objectiveOf } from '../../../src-shared/objective';
import { OPEN_PLAN } from '../../../src-shared/plan';
import { NOT_SUBMODULAR, path, range } from '../../support/graphs';
import { subjectOf } from './export/subjects';

describe('who gets nothing', () => {
  const anyRise = objectiveOf(OPEN_PLAN);
  const sharesOf = (followers: Record<string, number>) =>
    Object.entries(followers).map(([group, count]) => ({
      ...{ group, vertices: 10, anchors: 0, followers: count, gain: count },
    }));

  test('names the lowest levels first, and passes over members with no tie', () => {
    expect(
      leftOutByCoreness(sharesOf({ 0: 0, 1: 0, 2: 0, 4: 0, 5: 3, 6: 0, 7: 1, 8: 0 }), anyRise),
    ).toEqual({
      leftOut:
        'Nobody of coreness 1 to 4 is lifted: 30 members, 38% of all, and those most likely to leave. Nor is anyone of coreness 6 or 8.',
      lowestLeftOut: { from: 1, to: 4 },
    });
  });

  test('does not call the firmest members likely to leave', () => {
    expect(leftOutByCoreness(sharesOf({ 1: 2, 2: 0 }), anyRise)).toEqual({
      leftOut: 'Nobody of coreness 2 is lifted: 10 members, 50% of all.',
      lowestLeftOut: null,
    });
    expect(leftOutByCoreness(sharesOf({ 0: 0, 1: 2 }), anyRise).leftOut).toBeNull();
  });

  test('names the groups of a column', () => {
    expect(
      leftOutByColumn(sharesOf({ north: 4, south: 0, west: 0 }), 'region', anyRise).leftOut,
    ).toBe('Nobody whose region is “south” or “west” is lifted: 20 members, 67% of all.');
  });
});

test('a column that numbers the members, by its name or its cells, is no amount', () => {
  const ids = range(40).map(String);
  const column = (cell: (at: number) => number) => range(40).map((at) => String(cell(at)));
  const few = column((at) => at % 5);
  const codes = ['facebook_id', 'customerID', 'userid', 'Account no.', 'Zip code', 'Unnamed: 0'];
  const { network } = subjectOf(path(40), ids, [], {
    ...Object.fromEntries(
      [...codes, 'paid', 'no_shows', 'number_of_posts'].map((name) => [name, few]),
    ),
    crm: column((at) => 90_000 + 7 * at),
    spent: column((at) => at + 0.25),
  });
  expect(amountColumns(network)).toEqual(['paid', 'no_shows', 'number_of_posts', 'spent']);
});

test('members sort as people expect, with blanks last either way', () => {
  const named = subjectOf(NOT_SUBMODULAR, [...'abcde'], [], {
    name: ['item 10', 'Zoe', '', 'item 9', 'ann'],
    spent: ['1.000,5', '', '20', '-3', '20'],
  });
  const order = (by, descending = false) =>
    [...sortMembers(named, { by, descending })].map((vertex) => 'abcde'[vertex]).join('');
  expect(order({ column: 'name' })).toBe('edabc');
  expect(order({ column: 'name' }, true)).toBe('badec');
  expect(order({ column: 'spent' }, true)).toBe('acedb');
  expect([order('degree'), order('coreness'), order('id', true)]).toEqual([
    'edabc',
    'eabcd',
    'edcba',
  ]);
});
