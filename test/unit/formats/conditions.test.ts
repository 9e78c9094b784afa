/** One language of conditions, for the rows of a file and for members. */
import { describe, expect, test } from 'vitest';
import {
  cellsThatPass,
  refuseForeignKind,
  unclearCells,
} from '../../../src-main/campaign/members/cell-filter';
import { parseCondition } from '../../../src-shared/conditions';
import { read } from '../../support/read-text';

const filterOf = (text: string) => ({ kind: 'filter' as const, ...parseCondition(text, ['x']) });

/** A condition, the cells that pass it, and those that do not. */
describe.each([
  ['x = 1', ['1', '1.0', '01'], ['0', '0.0', '11', '']],
  ['x = yes', ['yes', 'Yes', 'TRUE', 'Y', '1', '1.0', 'ja', 'WAHR'], ['no', 'FALSE', '0', '']],
  ['x = 1', ['TRUE', 'yes'], ['FALSE', 'no']],
  ['x != no', ['true', ''], ['false', 'No', '0']],
  ['x = F', ['F', 'f'], ['M', 'N']],
  ['x = Gold Plan', ['gold plan', 'Gold\u00a0Plan'], ['gold']],
  ['x contains GOLD', ['Old gold'], ['goal', '']],
  ['x > 9', ['10', '9.5', '1,200.00'], ['9', '-20', '']],
  ['x between 20 and 3', ['3', '10', '20'], ['2', '100', '']],
  ['x = 1234567890123456789', ['1234567890123456789'], ['1234567890123456788']],
  ['x >= 2026-03-01', ['2026-03-01', '2027-01-01 10:00'], ['2026-02-28 23:59', '']],
  ['x = 2026-03', ['01.03.2026', '31.03.2026'], ['03.01.2026']],
  ['x between 2026-01 and 2026-03', ['2026-01-01', '2026-03-31'], ['2025-12-31', '2026-04-01']],
])('%s takes %j and not %j', (condition, passing, failing) => {
  const cells = [...passing, ...failing];

  test('among members', () => {
    expect([...cellsThatPass(cells, filterOf(condition), null)]).toEqual(passing);
  });

  test('among rows', async () => {
    const rows = cells.map((cell, at) => `hub,m${at + 10},"${cell}"`);
    const { edges } = await read(['source,target,x', ...rows].join('\n'), { where: [condition] });
    expect(edges).toEqual(passing.map((_, at) => `hub|m${at + 10}`));
  });
});

test("an operator may be a word in a column's name", () => {
  const column = 'days between visits';
  expect(parseCondition(`${column} > 3`, [column])).toEqual({
    column,
    operator: 'above',
    value: '3',
  });
});

test('a bound is refused beside a cell of another kind', () => {
  expect(() => cellsThatPass(['3', 'many'], filterOf('x > 2'), null)).toThrow(/order "many"/);
});

test.each([
  ['x = yes', ['2026-01-05', '']],
  ['x = unsubscribed', ['TRUE', 'FALSE']],
  ['x > 2026-01-01', ['gold', 'free']],
  ['x = 5', ['gold', 'free']],
])('an exclusion by %s is refused where the column holds %j', (condition, cells) => {
  expect(() => refuseForeignKind(cells, filterOf(condition))).toThrow(/no cell of the column/);
});

test.each([
  ['x = yes', ['no', 'x', 'ask first', ''], ['x', 'ask first']],
  ['x = 1', ['1', '0', 'ask first'], ['ask first']],
  ['x = y', ['y', 'ask first'], ['ask first']],
  ['x = no', ['no', 'ask first'], ['ask first']],
  ['x = ja', ['ja', 'nein', 'später'], ['später']],
  ['x = 1', ['1', '2', 'gold'], []],
  ['x = F', ['F', 'M', 'other'], []],
  ['x = NO', ['NO', 'SE', 'DK'], []],
  ['x = sim', ['sim', 'phone'], []],
])('%s on the cells %j finds %j unclear', (condition, cells, unclear) => {
  expect(unclearCells(cells, filterOf(condition))).toEqual(unclear);
});
