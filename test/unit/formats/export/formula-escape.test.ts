import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeCsv } from '../../../../src-main/formats/export/write-list';
import { readList } from '../../../../src-main/campaign/lists/read-list';
import { tableText } from '../../../../src-renderer/run/anchors/table-text';
import { escapeFormula, unescapeFormula } from '../../../../src-shared/formula-escape';
import { forAll } from '../../../support/graphs';
import { membersCalled } from '../../../support/read-text';

const texts = fc.string({ unit: fc.constantFrom(...'a3;,\t\r\n \'"=+-@＝'), maxLength: 7 });

function csvOf(ids: readonly string[], verbatim = false) {
  const rows = ids.map((id) => ({ fields: { id }, cells: [`x${id}`] }));
  const table = { summary: {}, columns: ['note'], layout: ['id', 0], rows };
  return [...writeCsv({ ...table, name: 'followers' }, verbatim)].join('');
}

/** For a spreadsheet that splits on these whatever the quotes say, and then drops quotes and blanks. */
function formulasIn(text: string, separators: RegExp) {
  const cells = text.split(separators).map((cell) => cell.replace(/^["\s]+/, ''));
  return cells.filter((cell) => /^[=+\-@＝]/.test(cell));
}

test('no part of a CSV starts a formula, on whichever separator it is split', () =>
  forAll(
    fc.array(texts, { minLength: 1, maxLength: 3 }),
    (ids) => void expect(formulasIn(csvOf([...ids, '-3']), /[;\t\r\n]/)).toEqual([]),
    2000,
  ));

test('nor does any part of a table that is copied', () =>
  forAll(
    texts.filter((text) => !/^-[3,]*3$/.test(text)),
    (text) => {
      const columns = [{ title: 'Name', value: () => text }] as Parameters<typeof tableText>[0];
      expect(formulasIn(tableText(columns, [0]), /[,;\t\r\n]/)).toEqual([]);
    },
    2000,
  ));

test('unescaping gives any text back', () =>
  forAll(texts, (text) => void expect(unescapeFormula(escapeFormula(text))).toBe(text), 5000));

const ALIKE = ['a;=b', "a;'=b", "'a;=b", 'a\t+b', 'a\n@b', "a\n'@b", "=a;'=c", '=a;=b', '-3'];

test('ids that differ only in their apostrophes read back apart', async () => {
  const ids = [...ALIKE, "'a;'=b", "a;''=b", 'a;"=b"', "'-3"];
  expect((await readList({ text: csvOf(ids) }, membersCalled(ids))).ids).toEqual(ids);
});

test('they do so from a CSV of release 0.1.0, which escaped only the start of a cell', async () => {
  const cells = ALIKE.map((id) => `"${id.startsWith('=') ? "'" : ''}${id}"`);
  const text = `rank,id\r\n${cells.map((cell, at) => `${at + 1},${cell}\r\n`).join('')}`;
  expect((await readList({ text }, membersCalled(ALIKE))).ids).toEqual(ALIKE);
});

test('harmless cells, and all of a verbatim CSV, stay as they are', () => {
  expect(['Lee; Ann', 'a-b;c', '-3'].map(escapeFormula)).toEqual(['Lee; Ann', 'a-b;c', '-3']);
  expect(csvOf(['Dee;=1+1;', '-3'], true)).toContain('"Dee;=1+1;","xDee;=1+1;"\r\n-3,x-3');
});
