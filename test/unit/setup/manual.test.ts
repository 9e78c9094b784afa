import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = resolve(import.meta.dirname, '../../..');
const inDocs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'samples/README.md',
  ...inDocs.map((name) => `docs/${name}`),
];

const textOf = (page: string) => readFileSync(resolve(ROOT, page), 'utf8');

function headingsOf(page: string) {
  return [...textOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('no page of the manual is over 1,800 words', () => {
  const manual = PAGES.filter((page) => page !== 'CHANGELOG.md');
  expect(manual.filter((page) => textOf(page).trim().split(/\s+/).length > 1800)).toEqual([]);
});

test('every link leads to a file, and to a heading that it has', () => {
  const broken = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, file, heading]) => {
        const target = file ? resolve(ROOT, dirname(page), file) : page;
        return (
          !existsSync(resolve(ROOT, target)) || (heading && !headingsOf(target).includes(heading))
        );
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  expect(inDocs.filter((name) => !textOf('README.md').includes(`(docs/${name})`))).toEqual([]);
});
