import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../support/graphs';
import { read } from '../../support/read-text';

const LOG = `source,target,rating,kind,day
a,b,3,Reply,2025-01-31
b,c,-2,like,2025-02-01 09:00
c,d,10,reply,2025-02-28T23:59
d,e,,like,2025-03-01
`;

test.each([
  [['rating > 0'], 'a|b c|d'],
  [['rating>=10'], 'c|d'],
  [['3 < 3'], 'b|c'],
  [['kind = reply'], 'a|b c|d'],
  [['kind != reply', 'rating <= 0'], 'b|c'],
  [['day = 2025-02'], 'b|c c|d'],
  [['day > 2025-02-28'], 'd|e'],
])('the conditions %j keep %s, and nobody else', async (where, kept) => {
  const { edges, vertices } = await read(LOG, { where });
  expect(edges.join(' ')).toBe(kept);
  expect(vertices).toBe(new Set(kept.split(/[ |]/)).size);
});

test.each([
  ['rating', /needs a column, one of/],
  ['stars > 1', /no column "stars"/],
  ['kind > 3', /Line 2.*cannot order "Reply"/],
  ['rating > 99', /No row passes --where/],
])('the condition %j is refused', (condition, cause) =>
  expect(read(LOG, { where: [condition] })).rejects.toThrow(cause),
);

test('members are tied exactly if they share a group that is small enough', () => {
  const memberships = fc.array(fc.tuple(fc.nat(9), fc.nat(5)), { minLength: 1, maxLength: 30 });
  return forAll(
    fc.tuple(memberships, fc.integer({ min: 2, max: 10 })),
    async ([rows, maxGroup]) => {
      const membersOf = (group: number) =>
        new Set(rows.filter(([, g]) => g === group).map(([m]) => m));
      const ties = rows.flatMap(([member, group]) =>
        membersOf(group).size > maxGroup
          ? []
          : [...membersOf(group)]
              .filter((other) => other > member)
              .map((other) => `${member}|${other}`),
      );
      const reading = read(['member,group', ...rows].join('\n'), { groups: true, maxGroup });
      if (ties.length === 0) await expect(reading).rejects.toThrow('--groups leaves no tie');
      else expect((await reading).edges).toEqual([...new Set(ties)].sort());
    },
  );
});

test('too many pairs are refused before any is made, with the largest group', async () => {
  const rows = Array.from({ length: 100_000 }, (_, member) => `m${member},everyone`);
  await expect(read(['member,group', ...rows].join('\n'), { groups: true })).rejects.toThrow(
    /"everyone" \(100,000 members\).*--max-group/,
  );
});
