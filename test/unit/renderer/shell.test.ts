import { describe, expect, it } from 'vitest';
import { compareCells } from '../../../src-renderer/components/table/columns';
import { describeCorrelation } from '../../../src-renderer/graph/correlation';
import { parseScreen, WELCOME } from '../../../src-renderer/state/navigation';

describe('the remembered screen', () => {
  it('comes back as it was', () => {
    const screen = { kind: 'compare', graph: 2, runs: [4, 5] };
    expect(parseScreen(JSON.stringify(screen))).toEqual(screen);
  });

  it.each([null, '{', '{"kind":"map"}', '{"kind":"run","run":"x"}'])(
    'is the welcome for %s',
    (text) => {
      expect(parseScreen(text)).toBe(WELCOME);
    },
  );
});

it('sorts ids by value, even past 16 digits, and names alphabetically', () => {
  const ids = ['9', '10', '0052', '9007199254740992001', '9007199254740992002'];
  expect(ids.toReversed().sort(compareCells)).toEqual(ids);
  expect(['Zoë', 'émile', 'Bob'].sort(compareCells)).toEqual(['Bob', 'émile', 'Zoë']);
});

it.each([
  [0.7, 'rises strongly'],
  [0.15, 'rises slightly'],
  [-0.4, 'falls moderately'],
  [0.02, 'hardly moves'],
  [null, 'too little variety'],
])('puts a correlation of %s into words', (correlation, words) => {
  expect(describeCorrelation('visits', correlation)).toContain(words);
});
