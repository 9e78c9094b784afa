import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node';
import { InputError } from '../../../src-shared/errors';
import { flatRow, headerOf, isPlainNumber, type MemberTable } from './member-table';

const MOST_ROWS = 1_048_576;
const MOST_CHARACTERS = 32_767;
const WIDTH = { least: 8, most: 48, sampledRows: 200 };

/** The members on the first sheet and the summary on the second. */
export async function* writeXlsx(table: MemberTable): AsyncGenerator<Uint8Array> {
  if (table.rows.length >= MOST_ROWS) {
    throw new InputError(`A sheet cannot hold ${table.rows.length} ${table.name}. Export as .csv.`);
  }
  const header = headerOf(table);
  const rows = table.rows.map((row) => flatRow(table, row));
  const firstColumn = table.fields.length;
  const members = rows.map((row) =>
    row.map((value, at) =>
      sheetCell(at >= firstColumn && isPlainNumber(String(value)) ? Number(value) : value),
    ),
  );
  const summary = Object.entries(table.summary);
  yield await writeExcelFile([
    {
      sheet: table.name,
      data: [
        header.map((name) => ({ ...textCell(name), fontWeight: 'bold' as const })),
        ...members,
      ],
      columns: columnWidths([header, ...rows.slice(0, WIDTH.sampledRows)]),
      stickyRowsCount: 1,
    },
    {
      sheet: 'summary',
      data: summary.map((row) => row.map(sheetCell)),
      columns: columnWidths(summary),
    },
  ]).toBuffer();
}

function sheetCell(value: string | number | null): SheetCell {
  if (value === '') return null;
  return typeof value === 'string' ? textCell(value) : value;
}

/** Formatted as text, so that it turns into no formula, number or date even when it is edited. */
function textCell(text: string): { value: string; type: StringConstructor; format: string } {
  // Spreadsheets read `_x0041_` as a character code, unless its underscore is written as one.
  const value = text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').slice(0, MOST_CHARACTERS);
  return { value, type: String, format: '@' };
}

function columnWidths(rows: readonly (readonly unknown[])[]): { width: number }[] {
  return rows[0].map((_, at) => {
    const longest = Math.max(...rows.map((row) => String(row[at]).length));
    return { width: Math.min(WIDTH.most, Math.max(WIDTH.least, longest + 2)) };
  });
}
