import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../../src-main/cli/program';
import { withFlags } from '../../../src-main/cli/wording';
import { labelOf, withLabels } from '../../../src-renderer/text/labels';
import { option, OPTIONS, type OptionName } from '../../../src-shared/options/mentions';
import { bareFlag } from '../../../src-shared/options/option';
import { PARAMETERS } from '../../../src-shared/options/parameters';
import { SETTINGS } from '../../../src-shared/plan';

function sourceIn(folder: string, extension: string) {
  const root = resolve(import.meta.dirname, '../../..', folder);
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension) && !name.endsWith('style.ts'))
    .map((name) => readFileSync(resolve(root, name), 'utf8').replace(/\/\*[^]*?\*\/|\/\/ .*/g, ''))
    .join('\n');
}

test('no message outside the command line spells a flag', () => {
  const source = ['formats', 'campaign', 'workspace', 'jobs']
    .map((folder) => sourceIn(`src-main/${folder}`, '.ts'))
    .join('\n');
  // This one is zstd's own.
  expect(source.match(/(?<=[\s'`(])--[a-z][a-z-]+(?![\w.$-]| [<>])/g)).toEqual(['--long']);
});

test('the window looks for no flag in a message', () => {
  expect(sourceIn('src-renderer', '.tsx').match(/(?<!var\()--[a-z][a-z-]+/g)).toBeNull();
});

test('every option is a flag of the command and a control in the window', () => {
  const known = createProgram().commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect(Object.values(OPTIONS).filter((each) => !known.includes(bareFlag(each)))).toEqual([]);

  const screens = sourceIn('src-renderer', '.tsx');
  const byDeclaration = { ...SETTINGS, ...PARAMETERS };
  const names = Object.keys(OPTIONS) as OptionName[];
  const isShown = (name: OptionName) => name in byDeclaration || screens.includes(`'${name}'`);
  const hasLabel = (label: string) =>
    names.some((name) => isShown(name) && labelOf(name) === label) || screens.includes(label);
  expect(names.map(labelOf).filter((label) => !hasLabel(label))).toEqual([]);
});

test.each([
  [option('format', 'edgelist'), '--format edgelist', '“Format: Edge list”'],
  [option('header', false), '--no-header', '“First row: Data”'],
  [option('mutual', true), '--mutual', '“Only returned ties”'],
  [option('costColumn'), '--cost', '“Cost to recruit”'],
  [option('split', ''), "--split ''", "“Split cells at” ''"],
  [option('sheet', 'constructor'), '--sheet constructor', '“Sheet” constructor'],
  [option('sheet', 'true'), '--sheet true', '“Sheet” true'],
  [option('sheet', 'a\u001fb'), "--sheet 'a b'", "“Sheet” 'a b'"],
])('each host names %j in its own way', (mention, flag, label) => {
  const message = (named: string) => `The id a --split b\u001f is odd. Use ${named}.`;
  expect(withFlags(message(mention))).toBe(message(flag));
  expect(withLabels(message(mention))).toBe(message(label));
});
