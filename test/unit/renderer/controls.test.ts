import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { camelCase } from 'es-toolkit';
import { expect, test } from 'vitest';
import { createProgram } from '../../../src-main/cli/program';
import { CONTROLS, withControlNames } from '../../../src-renderer/text/controls';

function sourceIn(folder: string, extension: string) {
  const root = resolve(import.meta.dirname, '../../..', folder);
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension) && !name.endsWith('style.ts'))
    .map((name) => readFileSync(resolve(root, name), 'utf8').replace(/\/\*[^]*?\*\//g, ''))
    .join('\n');
}

test('every flag that a reader names is a flag of the command and a control in the window', () => {
  const source = sourceIn('src-main/formats', '.ts') + sourceIn('src-main/jobs/campaign', '.ts');
  const flags = new Set(source.match(/(?<=[\s'`])--[a-z][a-z-]+(?![\w$-]| [<>])/g));
  // The window offers start lists for a search alone, so it never meets the message that names this.
  flags.delete('--time');
  // This one is zstd's own.
  flags.delete('--long');
  expect(flags).toContain('--merge-alike');
  const known = createProgram().commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect([...flags].filter((flag) => !known.includes(flag))).toEqual([]);
  expect([...flags].filter((flag) => withControlNames(flag) === flag)).toEqual([]);

  const screens = sourceIn('src-renderer', '.tsx');
  const isFieldByName = (flag: string) =>
    new RegExp(
      `(\\b(text|choice|check|field)\\(\\s*|CHECKS = \\[[^\\]]*)'${camelCase(flag)}'`,
    ).test(screens);
  const isShown = ([flag, label]: string[]) =>
    isFieldByName(flag) ||
    [`CONTROLS.${flag}`, `CONTROLS['${flag}']`, `${label}…`].some((use) => screens.includes(use));
  expect(Object.entries(CONTROLS).filter((control) => !isShown(control))).toEqual([]);
});

test.each([
  ['use --format edgelist.', 'use “Format: Edge list”.'],
  ['with --header or --no-header.', 'with “First row: Column names” or “First row: Data”.'],
  ['"a --split b" is odd; use --split space.', '"a --split b" is odd; use “Split cells at” space.'],
])('%s', (message, inWindow) => expect(withControlNames(message)).toBe(inWindow));
