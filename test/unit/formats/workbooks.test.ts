/** Workbooks as ECMA-376 allows them, and as people leave them. */
import { expect, test } from 'vitest';
import { withFlags } from '../../../src-main/cli/wording';
import { previewImport } from '../../../src-main/formats/preview';
import { read, zipOf } from '../../support/read-text';
import { scratch } from '../../support/scratch';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const links = (targets: [type: string, path: string][]) =>
  `<Relationships>${targets.map(([type, path], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${path}"/>`).join('')}</Relationships>`;

/** A cell is text, or else is given as XML. Sheets whose names end in `*` are hidden. */
function workbook(
  sheets: Record<string, string>,
  { main = 'workbook.xml', after = '', style = 0 } = {},
) {
  const cell = (text: string) =>
    text.startsWith('<') ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = (text: string) =>
    text
      .split('\n')
      .map((row) => `<row>${row.split(',').map(cell).join('')}</row>`)
      .join('');
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, at) => `<sheet name="${name.replace('*', '" state="hidden')}" r:id="r${at}"/>`,
  );
  return zipOf({
    '_rels/.rels': links([['officeDocument', `xl/${main}`]]),
    [`xl/${main}`]: `<workbook><sheets>${listed.join('')}</sheets></workbook>`,
    [`xl/_rels/${main}.rels`]: links([
      ...names.map((_, at): [string, string] => ['worksheet', `sheet${at}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="${style}"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `XL/Sheet${at}.xml`,
        `<worksheet><sheetData>${rows(sheets[name])}</sheetData>${after}</worksheet>`,
      ]),
    ),
  });
}

const TIES = 'from,to,note\na,b,x\nb,c,y';

test('parts are found by their relationships, in any letter case', async () => {
  expect((await read(workbook({ Ties: TIES }, { main: 'book2.xml' }))).edges).toEqual([
    'a|b',
    'b|c',
  ]);
});

test('a hidden sheet adds no tie and no member, unless it is named', async () => {
  const file = workbook({ Ties: TIES, 'Old*': 'from,to\nx,y', 'Nodes*': 'id,name\na,Ann\nz,Zed' });
  expect(await read(file)).toMatchObject({ vertices: 3, network: { columns: [] } });
  expect((await read(file, { sheet: 'Old' })).edges).toEqual(['x|y']);
});

test('ties on several sheets are asked about, and can be one table', async () => {
  const file = workbook({ Notes: 'Made by Ann', Jan: TIES, Feb: 'to,from,note\nd,c,z' });
  const { problem, readings } = await previewImport(scratch().write('months', file));
  expect(withFlags(problem!)).toContain('--sheet Jan --sheet Feb');
  expect(await read(file, readings[0].options)).toMatchObject({
    edges: ['a|b', 'b|c', 'c|d'],
    recipe: { sheet: ['Jan', 'Feb'] },
  });
});

test.each([27, 36, 52, 53, 58, 81])('the built-in format %i shows a date', async (style) => {
  const file = workbook({ Ties: 'from,to,day\na,b,<c s="1"><v>46106</v></c>' }, { style });
  expect((await previewImport(scratch().write('dates', file))).rows).toEqual([
    ['a', 'b', '2026-03-25'],
  ]);
});

test('merged cells and formulas without a value are refused by name, where they matter', async () => {
  const merged = (range: string) =>
    workbook(
      { Ties: `${TIES}\n,d,` },
      { after: `<mergeCells><mergeCell ref="${range}"/></mergeCells>` },
    );
  await expect(read(merged('A3:A4'))).rejects.toThrow('A3:A4 are merged');
  expect((await read(merged('C3:C4'))).edges).toHaveLength(2);
  const formula = '<c><f>A2</f><v/></c>';
  await expect(read(workbook({ Ties: `${TIES}\nc,${formula},z` }))).rejects.toThrow(
    /Line 4: a formula/,
  );
  expect((await read(workbook({ Ties: `${TIES}\nc,d,${formula}` }))).edges).toHaveLength(3);
});
