import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sampleFiles } from '../../../scripts/sample/files';

test.each(Object.entries(sampleFiles()))('samples/%s is what the generator makes', (name, text) => {
  const committed = readFileSync(new URL(`../../../samples/${name}`, import.meta.url), 'utf8');
  expect(committed.split(/\r?\n/)).toEqual(text.split('\n'));
});
