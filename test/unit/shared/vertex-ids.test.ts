import { expect, test } from 'vitest';
import { findVertex } from '../../../src-shared/network';

const ids = Float64Array.of(0, 7, 52, 1000, Number.MAX_SAFE_INTEGER);

test('finds each numeric id by its plain spelling', () => {
  expect([...ids].map((id) => findVertex(ids, String(id)))).toEqual([0, 1, 2, 3, 4]);
});

test.each(['', ' 7', '8', '0052', '7.0', '1e3', '0x7', '-0', 'NaN', 'Infinity', 'seven'])(
  'takes "%s" for no numeric id',
  (id) => expect(findVertex(ids, id)).toBeUndefined(),
);
