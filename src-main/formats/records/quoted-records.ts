import { parse } from 'csv-parse/sync';
import { errorAt } from '../basics/messages';
import { countLineEnds } from '../bytes/lines';
import { BLANKS } from './rows';

/** One record for each line or quoted run of lines. A last record with an open quote is left out. */
export function parseQuoted(text: string, delimiter: string, firstLine: number): string[][] {
  const isSpaced = delimiter === BLANKS;
  // A run of blanks gives empty cells, which go; an empty cell in quotes stays, as a space.
  const records = parse(isSpaced ? text.replace(/(?<=^|\s)""(?=\s)/g, '" "') : text, {
    delimiter: isSpaced ? [' ', '\t'] : delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_records_with_error: true,
  });
  let line = firstLine;
  return records.map((record) => {
    // The parser leaves the quotes on a cell that goes on after them, as `"Big" Joe` does. Blanks do not count.
    const cells = record.map((cell) =>
      cell[0] === '"' ? cell.replace(/^"(.*)"\s+$/s, '$1') : cell,
    );
    if (cells.some((cell) => isStray(cell, text)))
      throw errorAt(line, 'a quote opens and takes in the lines below. Close it or remove it.');
    line += record.reduce((lines, cell) => lines + countLineEnds(cell), 1);
    return isSpaced ? cells.filter((cell) => cell !== '') : cells;
  });
}

/** A cell that really starts with a quote was written with three. */
function isStray(cell: string, text: string): boolean {
  return (
    cell.startsWith('"') && cell.includes('\n') && !text.includes(`"${cell.replaceAll('"', '""')}"`)
  );
}
