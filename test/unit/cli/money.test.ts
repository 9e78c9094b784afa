import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLUB, expectRefusal, holdfast, json } from '../../support/cli';
import { readWorkbook } from '../../support/exports';
import { scratch } from '../../support/scratch';

function clubAt(price: string) {
  const { path, write } = scratch();
  const table = ['id;price', ...[...'abcde'].map((id) => `${id};${price}`)].join('\n');
  return { path, club: [write('club.txt', CLUB), '--vertices', write('prices.csv', table)] };
}

test.each([
  ['$12.25', '$24.50'],
  ['12,25 €', '24.50 €'],
  ['CHF 12.25', 'CHF 24.50'],
  ['12.25', '24.5'],
])(
  'two costs of %s are %s, also when the stored run is shown and reported',
  async (price, total) => {
    const { path, club } = clubAt(price);
    const stored = ['--workspace', path('w.holdfast')];
    const solved = await holdfast(
      'solve',
      ...club,
      '--cost',
      'price',
      '--budget',
      30,
      '--method',
      'exact',
      ...stored,
    );
    expect(solved.stdout).toContain(`at a cost of ${total} `);
    expect((await holdfast('show', 1, ...stored)).stdout).toContain(`at a cost of ${total} `);
    expect(await json('show', 1, ...stored)).toMatchObject({ cost: 24.5 });
    await holdfast('export', 1, ...stored, '--out', path('report.html'));
    expect(readFileSync(path('report.html'), 'utf8')).toContain(`>${total}<`);
  },
);

test('an amount of money is not taken for a number of anchors', async () => {
  expectRefusal(
    await holdfast('solve', ...clubAt('$1').club, '--budget', '$5,000'),
    /name the column of costs with --cost/,
  );
});

test('the summary of a workbook has words, units and rounded figures', async () => {
  const { path, club } = clubAt('$12.25');
  const flags = ['--cost', 'price', '--budget', 30, '--rate', 0.7, '--out', path('list.xlsx')];
  const { expectedGain } = await json('solve', ...club, ...flags);
  const { summary } = readWorkbook(path('list.xlsx'));
  expect(summary).toContainEqual(['Cost', 24.5, 'total “price”']);
  expect(summary).toContainEqual([
    'Expected gain',
    Number(expectedGain.toPrecision(3)),
    'members more firmly embedded',
  ]);
  expect(summary.flat().join(' ')).not.toMatch(/[a-z][A-Z]/);
});

test('only the app saves a PDF', async () => {
  const { path, club } = clubAt('1');
  expectRefusal(
    await holdfast('solve', ...club, '--budget', 1, '--out', path('report.pdf')),
    /only the app saves the report as a PDF. End the name in .html, and print that/,
  );
});
