import { expect, test } from 'vitest';
import { OrderList } from '../../../../src-main/engine/basics/order-list';
import { Random } from '../../../../src-main/engine/basics/random';

test.each([0, 0.5, 1])(
  'keeps its order when a share of %d of the items crowd into one place',
  (share) => {
    const random = new Random(1);
    const list = new OrderList(5000);
    const expected = [0, 1];
    for (const item of expected) list.append(item);
    for (let item = 2; item < 5000; item++) {
      const place = random.fraction() < share ? 0 : random.below(expected.length);
      list.insertAfter(item, expected[place]);
      expected.splice(place + 1, 0, item);
    }
    const ranks = expected.map((item) => list.rank[item]);
    expect(ranks.filter((rank, i) => i > 0 && rank <= ranks[i - 1])).toEqual([]);
  },
);
