import { CsvError, parse, type Options } from 'csv-parse/sync';
import { errorAt } from '../basics/messages';
import { countLineEnds } from '../bytes/lines';
import { BLANKS } from './rows';

/** One record for each line or quoted run of lines. A last record with an open quote is left out. */
export function parseQuoted(text: string, delimiter: string, firstLine: number): string[][] {
  const { records, textAfterQuote } = attempt(text, delimiter, true);
  // In `"Big" Joe` the quotes are part of the cell, which the parser sees only when it does not trim.
  const result = textAfterQuote ? attempt(text, delimiter, false).records : records;

  let line = firstLine;
  for (const record of result) {
    if (record.some((cell) => cell.startsWith('"') && cell.includes('\n') && isStray(cell, text))) {
      throw errorAt(line, 'a quote opens and takes in the lines below. Close it or remove it.');
    }
    line += record.reduce((lines, cell) => lines + countLineEnds(cell), 1);
  }
  return result;
}

/** A cell that really starts with a quote was written with three. */
function isStray(cell: string, text: string): boolean {
  return !text.includes(`"${cell.replaceAll('"', '""')}"`);
}

function attempt(
  text: string,
  delimiter: string,
  trim: boolean,
): { records: string[][]; textAfterQuote: boolean } {
  let textAfterQuote = false;
  const options: Options = {
    delimiter: delimiter === BLANKS ? [' ', '\t'] : delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    rtrim: trim,
    skip_records_with_error: true,
    on_skip: (error: CsvError | undefined) => {
      textAfterQuote ||= error?.code !== 'CSV_QUOTE_NOT_CLOSED';
      return undefined;
    },
  };
  if (delimiter !== BLANKS) {
    const records = parse(text, options);
    return { records, textAfterQuote };
  }
  // A run of blanks gives empty cells, which go; an empty cell in quotes stays, as a space.
  const records = parse(text.replace(/(?<=^|\s)""(?=\s)/g, '" "'), options);
  return { records: records.map((cells) => cells.filter((cell) => cell !== '')), textAfterQuote };
}
