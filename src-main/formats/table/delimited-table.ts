import { isMissing } from '../../../src-shared/numbers';
import { NEWLINE } from '../basics/ascii';
import type { Reading } from '../basics/reading';
import type { ByteStream } from '../bytes/byte-stream';
import { lineBlocks } from '../bytes/lines';
import { isNumber, shareOf, SURE_MARKER } from '../basics/cells';
import { findEndColumns } from './column-names';
import { delimiterNamed, detectDelimiter } from '../records/delimiter';
import { RowSplitter } from '../records/row-splitter';
import { BLANKS, columnOf, SAMPLE_ROWS } from '../records/rows';
import type { Row, Shortcut, Table } from '../records/rows';
import { isRuleOrRowCount } from './footers';

const SEP_LINE = /^"?sep=(.)"?[,;\s]*$/i;
const COMMENT = /^\s*(#|%|\/\/|```)/;
/** A mark followed by a word may instead start an id, such as a hashtag. */
const MAYBE_ID = /^\s*[#%][^\s#%!=-]/;
/** A header whose first column, of row numbers, is called `#`. */
const NUMBER_SIGN_COLUMN = /^#[,;]\s*"?\p{L}/u;
const QUOTED = /^"(.*)"$/s;
/** Twice the longest line, so that the sample holds a header and a row. */
const MOST_SAMPLE_BYTES = 1 << 25;
/** Blank lines are no rows, but each takes memory. */
const MOST_SAMPLE_LINES = 100_000;
const DETOUR_BYTES = 2048;

/** Opens text as a table, finding its delimiter and which of its lines are comments. */
export async function openDelimited(
  text: ByteStream,
  reading: Reading,
  isKnownId?: (id: string) => boolean,
): Promise<Table> {
  const { lines, complete } = await firstLines(text);
  const declared = SEP_LINE.exec(lines[0])?.[1];
  const marksStartIds = hasMarkedIds(lines);
  const isCell = (text: string): boolean => SURE_MARKER.test(text) || isKnownId?.(text) === true;
  const isComment = (line: string): boolean =>
    COMMENT.test(line) &&
    !NUMBER_SIGN_COLUMN.test(line) &&
    !(marksStartIds && MAYBE_ID.test(line)) &&
    !isCell(line.split(/[,;\t]/, 1)[0].trim()) &&
    !SURE_MARKER.test(line.trim().split(' ', 1)[0]);
  const isContent = (line: string): boolean => !isComment(line) && !isRuleOrRowCount(line);

  let top = declared === undefined ? 0 : 1;
  while (top < lines.length && (lines[top].trim() === '' || !isContent(lines[top]))) top++;
  const body = lines.slice(top);
  const given = reading.options.delimiter ?? declared;
  const delimiter =
    given === undefined
      ? detectDelimiter(body.filter(isContent).join('\n'))
      : delimiterNamed(given);
  reading.detected.delimiter = delimiter;

  const splitter = new RowSplitter(delimiter, top + 1);
  const rows = await splitter.split(`${body.join('\n')}\n`);
  if (complete) splitter.end();
  const isData = dataFilter(rows, delimiter, isComment);
  const isDrawn = ({ cells }: Row): boolean =>
    (/^([-=+(:─-╿]|$|\d+ |Completion)/.test(cells[0]) ||
      /^(rows?|record\(s\))( |$)/i.test(cells[1])) &&
    isRuleOrRowCount(`${cells.join(' ')} `) &&
    !isCell(cells[0]);
  const sample = rows.filter((row) => isData(row) && !isDrawn(row));
  const isQuotedId = (cell: string): boolean => cell.startsWith('"') && isKnownId?.(cell) === true;
  const isRequoted =
    hasQuotesInQuotes(sample) && !sample.some(({ cells }) => cells.some(isQuotedId));
  if (isRequoted) {
    reading.notes.add(
      'Cells had quotes within their quotes, as Neo4j writes them. Both were taken off.',
    );
    sample.forEach(unquote);
  }
  const header = await commentedHeader(lines.slice(0, top), sample, delimiter);

  return {
    sample: header ? [header, ...sample] : sample,
    complete,
    comments: lines.slice(0, top),
    delimiter,
    quoted: body.some((line) => line.startsWith('"')),
    async *rowsFrom(line, { shortcut } = {}): AsyncGenerator<Row[]> {
      for await (const batch of splitFrom(text, delimiter, Math.max(line, top + 1), shortcut)) {
        yield batch.filter((row) => {
          if (isRequoted) unquote(row);
          if (isDrawn(row)) reading.skip(row.line, 'a rule or a count of rows');
          else if (isData(row)) return true;
          else if (MAYBE_ID.test(row.cells[0]) && row.cells.length > 1)
            reading.skip(row.line, 'commented out');
          return false;
        });
      }
    },
  };
}

async function firstLines(text: ByteStream): Promise<{ lines: string[]; complete: boolean }> {
  for (let size = 1 << 15; ; size *= 4) {
    const start = await text.peek(size);
    const lines = start.toString().split('\n');
    const complete = start.length < size;
    if (!complete && lines.length > 1) lines.pop();
    const enough = endOfSample(lines, size > 1 << 20 ? 10 : SAMPLE_ROWS);
    const isFull = size >= MOST_SAMPLE_BYTES || lines.length > MOST_SAMPLE_LINES;
    if (complete || isFull || enough < lines.length) {
      const end = endOfSample(lines, SAMPLE_ROWS);
      return { lines: lines.slice(0, end), complete: complete && end === lines.length };
    }
  }
}

/** The index of the line after the first `rows` that are neither blank nor plainly comments. */
function endOfSample(lines: string[], rows: number): number {
  let end = 0;
  for (let left = rows; left > 0 && end < lines.length; end++) {
    if (!/^\s*([#%]\s|$)/.test(lines[end])) left--;
  }
  return end;
}

/** Whether marked words stand where no comment can: in later cells, or on most of the lines. */
function hasMarkedIds(lines: string[]): boolean {
  const unsure = lines.filter((line) => MAYBE_ID.test(line) || !COMMENT.test(line));
  const plain = unsure.filter((line) => line.trim() !== '' && !COMMENT.test(line));
  if (plain.length === 0) return unsure.length > 1;
  if (shareOf(plain, (line) => /^\s*\d+[\s,;]+\d/.test(line)) > 0.5) return false;
  return unsure.some((line) => /\S[\s,;|]+"?[#%][\p{L}\d]/u.test(line));
}

/** Below the first row of a CSV file, a marked row as wide as the others is data too. */
function dataFilter(
  rows: Row[],
  delimiter: string,
  isComment: (line: string) => boolean,
): (row: Row) => boolean {
  const width = rows.findLast(({ cells }) => !isComment(cells[0]))?.cells.length;
  const idsAreNumbers = shareOf(rows, ({ cells }) => isNumber(cells[0])) > 0.5;
  const markedRowsCount = delimiter !== BLANKS && !idsAreNumbers;
  return ({ cells }) => {
    if (isComment(cells[0])) {
      if (cells.length === width && NUMBER_SIGN_COLUMN.test(cells.join())) return true;
      return markedRowsCount && cells.length === width && /^[#%]\S*[^\s#%]/.test(cells[0]);
    }
    // After the cells of a list, a comment may follow.
    const remark = delimiter === BLANKS ? cells.indexOf('#') : -1;
    if (remark > 0) cells.length = remark;
    return true;
  };
}

/** Whether every cell of some column, below the first row, is still in quotes. */
function hasQuotesInQuotes(sample: Row[]): boolean {
  const body = sample.slice(1);
  return (body.at(0)?.cells ?? []).some(
    (cell, column) =>
      QUOTED.test(cell) &&
      columnOf(body, column).every((other) => QUOTED.test(other) || isMissing(other)),
  );
}

function unquote(row: Row): void {
  row.cells = row.cells.map((cell) => cell.replace(QUOTED, '$1').trim());
}

/** NumPy, STRING and others write the header as the last comment line. */
async function commentedHeader(
  comments: string[],
  sample: Row[],
  delimiter: string,
): Promise<Row | undefined> {
  const names = comments.at(-1)?.replace(/^\s*[#%]+ */, '');
  if (names === undefined || sample.length === 0 || sample[0].cells.length < 3) return undefined;
  const header = (await new RowSplitter(delimiter, comments.length).split(`${names}\n`)).at(0);
  const fits = header?.cells.length === sample[0].cells.length;
  return fits && findEndColumns(header.cells) && !findEndColumns(sample[0].cells)
    ? header
    : undefined;
}

async function* splitFrom(
  text: ByteStream,
  delimiter: string,
  firstLine: number,
  shortcut?: Shortcut,
): AsyncGenerator<Row[]> {
  const splitter = new RowSplitter(delimiter, 1);
  for await (let block of lineBlocks(text)) {
    for (; splitter.line < firstLine && block.length > 0; splitter.line++) {
      block = block.subarray(block.indexOf(NEWLINE) + 1);
    }
    // One odd line must not cost the whole block, so the shortcut goes on for as long as it is ahead.
    for (let lead = 0; block.length > 0; lead -= DETOUR_BYTES) {
      if (shortcut && splitter.isBetweenRows) {
        const { bytes, lines } = shortcut(block, splitter.line);
        block = block.subarray(bytes);
        splitter.line += lines;
        lead += bytes;
      }
      // Whether backslashes escape quotes shows only in many lines together.
      const isDetour = lead >= DETOUR_BYTES && !block.includes('\\"');
      const end = (isDetour && block.indexOf(NEWLINE, DETOUR_BYTES) + 1) || block.length;
      if (end > 0) yield await splitter.split(block.toString('utf8', 0, end));
      block = block.subarray(end);
    }
  }
  splitter.end();
}
