import { expect, test } from 'vitest';
import { Random } from '../../../src-main/engine/basics/random';
import { ListFiller } from '../../../src-main/formats/graph/list-filler';

test.each([1000, 300_000])('%i lists get their numbers in the order given', (listCount) => {
  const random = new Random(listCount);
  const listOf = Array.from({ length: 100_000 }, () => random.below(listCount));
  const ends = new Int32Array(listCount + 1);
  for (const list of listOf) ends[list + 1]++;
  for (let list = 0; list < listCount; list++) ends[list + 1] += ends[list];
  const lists = new Int32Array(listOf.length);
  const filler = new ListFiller(lists, ends.slice(0, -1));
  listOf.forEach((list, number) => {
    filler.append(list, number);
    if (number % 30_000 === 0) filler.flush();
  });
  filler.flush();
  const sorted = [...listOf.keys()].sort((a, b) => listOf[a] - listOf[b]);
  expect(sorted.findIndex((number, at) => lists[at] !== number)).toBe(-1);
});
