import { InputError } from '../../../src-shared/errors';
import type { TableOptions } from '../../../src-shared/imports';
import { quote, quoteAll } from '../basics/messages';
import type { Reading } from '../basics/reading';
import type { Archive } from '../bytes/zip';
import { namesIds } from '../table/column-names';
import { findEdgeHeader } from '../table/header';
import { findIdLayout, type IsVertex } from '../table/id-column';
import type { Table } from '../records/rows';
import { Workbook, type Sheet } from '../records/xlsx/workbook';

/** The sheet that lists vertices, rather than edges, notes or a summary. */
export async function chooseSheetOfIds(
  archive: Archive,
  isVertex: IsVertex,
  options: TableOptions,
  reading: Reading,
): Promise<Table> {
  const workbook = await Workbook.open(archive, reading);
  const sheet = await workbook.choose(({ table }) => {
    try {
      const { header, idColumn, matches } = findIdLayout(table, isVertex, options);
      const isNamed = namesIds(header?.[idColumn] ?? '');
      return 4 * Number(findEdgeHeader(table) < 0) + 2 * Number(isNamed) + Number(matches > 0);
    } catch (error) {
      // The sheet lacks the id column that the user named.
      if (error instanceof InputError) return -1;
      throw error;
    }
  });
  return sheet.table;
}

/** A sheet that cannot be read is a refusal, since it may hold what the others lack. */
export async function readEverySheet<Content>(
  archive: Archive,
  read: (table: Table) => Promise<Content>,
  reading: Reading,
): Promise<Content[]> {
  const workbook = await Workbook.open(archive, reading);
  const contents = new Map<string, Content>();
  for await (const sheet of workbook.filledSheets()) {
    if (holdsOurTotals(sheet)) continue;
    const content = await read(sheet.table).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`On the sheet ${quote(sheet.name)}: ${error.message}`);
    });
    contents.set(sheet.name, content);
  }
  if (contents.size > 1) reading.warn(`Every sheet was read: ${quoteAll([...contents.keys()])}.`);
  return [...contents.values()];
}

/** The second sheet of an exported list, whose numbers would pass for ids. */
function holdsOurTotals({ name, table }: Sheet): boolean {
  return name === 'summary' && table.sample.some(({ cells }) => cells[0] === 'headCount');
}
