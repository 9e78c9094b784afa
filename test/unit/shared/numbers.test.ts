import { expect, test } from 'vitest';
import { readNumbers, type DecimalMark } from '../../../src-shared/numbers';
import { option } from '../../../src-shared/options/mentions';

const readAll = (cells: string[], decimalMark?: DecimalMark) => [
  ...readNumbers(cells, { decimalMark, describe: (index) => `Row ${index + 1}` }),
];

test.each([
  [
    ['12', '0.5', '1e3', ' 7 '],
    [12, 0.5, 1000, 7],
  ],
  [
    ['12,50 €', '1.234,50 €', '3,-'],
    [12.5, 1234.5, 3],
  ],
  [
    ['$1,234', '$5'],
    [1234, 5],
  ],
  [
    ['1,234', '2.5'],
    [1234, 2.5],
  ],
  [
    ['1,234', '2,5'],
    [1.234, 2.5],
  ],
  [
    ["CHF 1'200.50", '1\u00a0000'],
    [1200.5, 1000],
  ],
  [['12,34,567.5'], [1234567.5]],
  [
    ['70%', '(5)', '−2'],
    [0.7, -5, -2],
  ],
  [
    ['', 'n/a', '4'],
    [NaN, NaN, 4],
  ],
])('reads %j as people mean it', (cells, numbers) => {
  expect(readAll(cells)).toEqual(numbers);
});

test.each([
  [['5', '1,234'], new RegExp(`Row 2 is "1,234".*${option('decimalMark')}`)],
  [['2,5', '3.5'], /Row 2.*decimal mark is ","/],
  [['5', 'five'], /Row 2 is "five", which is not a number/],
  [['$5', '€5'], /one currency/],
])('refuses %j by its row', (cells, cause) => {
  expect(() => readAll(cells)).toThrow(cause);
});

test('a decimal mark that is given settles a doubt', () => {
  expect([readAll(['1,234'], '.'), readAll(['1,234'], ',')]).toEqual([[1234], [1.234]]);
});
