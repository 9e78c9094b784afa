import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TERMS } from '../../../src-renderer/text/terms';

const FOLDER = join(import.meta.dirname, '../../../src-renderer');
/** They mean on a screen what they mean anywhere. */
const EVERYDAY = ['time', 'of the best', 'in lists', 'chance'];

test('Concepts has the title of every column of figures', () => {
  const titles = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .flatMap((name) => [
      ...readFileSync(join(FOLDER, name), 'utf8').matchAll(/numberColumn(?:<.*?>)?\(\s*'(.+?)'/g),
    ])
    .map(([, title]) => title.toLowerCase());
  const glossary = Object.entries(TERMS).flat().join(' ').toLowerCase();
  expect(titles.length).toBeGreaterThan(20);
  expect(titles.filter((title) => !glossary.includes(title) && !EVERYDAY.includes(title))).toEqual(
    [],
  );
});
