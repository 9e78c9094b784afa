import { maxBy } from 'es-toolkit';
import { InputError } from '../../../src-shared/errors';
import { listOf, type TableOptions } from '../../../src-shared/imports';
import { quote, quoteAll } from '../../formats/basics/messages';
import type { Reading } from '../../formats/basics/reading';
import type { ZippedFile } from '../../formats/bytes/zip';
import { TOTALS_HEADING } from '../../formats/export/member-table';
import type { Sheet, Table } from '../../formats/records/rows';
import { Workbook } from '../../formats/records/xlsx/workbook';
import { namesIds } from '../../formats/table/column-names';
import { findEdgeHeader } from '../../formats/table/header';
import { findIdLayout, type IsVertex } from '../../formats/table/id-column';

/** The sheet that lists vertices, rather than edges, notes or a summary. */
export async function chooseSheetOfIds(
  files: ZippedFile[],
  isVertex: IsVertex,
  options: TableOptions,
  reading: Reading,
): Promise<Table> {
  const sheets = await (await Workbook.open(files, reading)).filledSheets(listOf(options.sheet));
  const meritOf = ({ table }: Sheet): number => {
    try {
      const { header, idColumn, matches } = findIdLayout(table, isVertex, options);
      const isNamed = namesIds(header?.[idColumn] ?? '');
      return 4 * Number(findEdgeHeader(table) < 0) + 2 * Number(isNamed) + Number(matches > 0);
    } catch (error) {
      // The sheet lacks the id column that the user named.
      if (error instanceof InputError) return -1;
      throw error;
    }
  };
  const best = maxBy(sheets, meritOf);
  if (!best)
    throw new InputError(`The ${options.sheet === undefined ? 'workbook' : 'sheet'} is empty.`);
  if (sheets.length > 1)
    reading.notes.add(`Of the workbook's sheets, ${quote(best.name)} was read.`);
  return best.table;
}

/** Hidden ones too. A sheet that cannot be read is a refusal, since it may hold what the others lack. */
export async function readEverySheet<Content>(
  files: ZippedFile[],
  read: (table: Table) => Promise<Content>,
  reading: Reading,
): Promise<Content[]> {
  const workbook = await Workbook.open(files, reading);
  const sheets = (await workbook.filledSheets(reading.sheets)).filter(
    (sheet) => !holdsOurTotals(sheet),
  );
  const contents: Content[] = [];
  for (const { name, table } of sheets) {
    const leave = reading.enter(`the sheet ${quote(name)}`);
    contents.push(await read(table));
    leave();
  }
  if (sheets.length > 1)
    reading.notes.add(`Every sheet was read: ${quoteAll(sheets.map(({ name }) => name))}.`);
  return contents;
}

/** The second sheet of an exported list, whose numbers would pass for ids. Earlier exports have keys in it. */
function holdsOurTotals({ name, table }: Sheet): boolean {
  const marks = [TOTALS_HEADING, 'headCount', 'verdict'];
  return name === 'summary' && table.sample.some(({ cells }) => marks.includes(cells[0]));
}
