import { expect, test } from 'vitest';
import { CLUB, expectRefusal, holdfast, json } from '../../support/cli';
import { scratch } from '../../support/scratch';

/** The club with a tail, and an amount for each of a to g. */
function clubWith(...amounts: (number | string)[]) {
  const { write } = scratch();
  const rows = amounts.map((amount, at) => `${'abcdefg'[at]},${amount}\n`);
  const table = write('members.csv', `id,amount\n${rows.join('')}`);
  return [write('club.txt', `${CLUB}f e\ng f\n`), '--vertices', table];
}

const HUGE = [100, 100, 100, 40, 40, 40, '999999999999999999'];

test('a huge cost leaves the others as they are', async () => {
  const solve = ['solve', ...clubWith(...HUGE), '--cost', 'amount'];
  expect(await json(...solve, '--budget', 50)).toMatchObject({ anchors: ['f'], cost: 40 });
  expect(await json(...solve, '--target', 2)).toMatchObject({ anchors: ['f'], cost: 40 });
  expectRefusal(await holdfast(...solve, '--budget', 30), /buys nobody.*"d", costs 40/);
});

test('amounts that no scale holds together are refused', async () => {
  const solve = ['solve', ...clubWith(...HUGE)];
  expectRefusal(
    await holdfast(...solve, '--cost', 'amount', '--budget', 2e18),
    /costs are too far apart.*"g"/,
  );
  expectRefusal(
    await holdfast(...solve, '--value', 'amount', '--target', 3),
    /values are too far apart.*"g"/,
  );
});

test('a value that is all but 0 is no reason to refuse', async () => {
  const club = clubWith(1, 1, 1, 1, 1, 1, 5.5e-17);
  expect((await json('solve', ...club, '--value', 'amount', '--budget', 1)).gain).toBe(2);
});

test('a target pays for no gain beyond it', async () => {
  const club = clubWith(2, 9, 9, 9, 9, 9, 3);
  const found = await json('solve', ...club, '--cost', 'amount', '--target', 1);
  expect(found).toMatchObject({ anchors: ['a'], cost: 2 });
});
