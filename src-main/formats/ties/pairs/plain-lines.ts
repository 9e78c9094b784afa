/** Finds the cells of a line in its bytes, where no rule on quotes, escapes or Unicode blanks can apply. */
import { BACKSLASH, NEWLINE, NINE, QUOTE, SPACE, TAB, ZERO } from '../../basics/ascii';
import { BLANKS } from '../../records/rows';
import { MOST_FOOTER_ROWS } from '../../table/footers';

const LOWER_CASE = 0x20;
const [ROW, RECORD, COMPLETION] = ['row', 'record(', 'completion'].map((word) => Buffer.from(word));

export class PlainLines {
  /** Cell `c` of the last line is the bytes from `starts[c]` up to `ends[c]`, without quotes or padding. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  private readonly separator: number;
  private readonly splitsAtBlanks: boolean;
  /** By byte: 1 if it ends a cell, or is no plain part of one. */
  private readonly stopsInQuotes = new Uint8Array(256).fill(1, 0, SPACE);
  private readonly stops: Uint8Array;

  /** The delimiter is one ASCII character. Only lines of `width` cells are plain. */
  constructor(delimiter: string, width: number) {
    this.starts = new Int32Array(width);
    this.ends = new Int32Array(width);
    this.separator = delimiter.charCodeAt(0);
    this.splitsAtBlanks = delimiter === BLANKS;
    this.stopsInQuotes[QUOTE] = this.stopsInQuotes[BACKSLASH] = 1;
    this.stops = this.stopsInQuotes.with(this.separator, 1);
  }

  /** Gives the start of the next line, or -1 if this one is not plain. The block ends in a line end. */
  split(block: Buffer, at: number): number {
    const { starts, ends, separator, splitsAtBlanks } = this;
    for (let cell = 0; cell < starts.length; cell++) {
      if (cell > 0) {
        const isApart = block[at] === separator || (splitsAtBlanks && block[at] === TAB);
        if (!isApart) return -1;
        at++;
      }
      while (block[at] === SPACE || (splitsAtBlanks && block[at] === TAB)) at++;
      const isQuoted = block[at] === QUOTE;
      const start = isQuoted ? ++at : at;
      at = nextStop(block, at, isQuoted ? this.stopsInQuotes : this.stops);
      let end = at;
      while (end > start && block[end - 1] === SPACE) end--;
      if (isQuoted && (block[at++] !== QUOTE || block[start] === SPACE)) return -1;
      if (splitsAtBlanks && end === start) return -1;
      starts[cell] = start;
      ends[cell] = end;
    }
    return block[at] === NEWLINE ? at + 1 : -1;
  }
}

/** Whether a line that starts with a letter or a digit may be `12 rows selected` or `Completion time`. */
export function mayBeRowCount(block: Buffer, start: number): boolean {
  let at = start;
  while (block[at] >= ZERO && block[at] <= NINE) at++;
  if (at === start) return startsWith(block, at, COMPLETION);
  return startsWith(block, at + 1, ROW) || startsWith(block, at + 1, RECORD);
}

function startsWith(block: Buffer, at: number, word: Buffer): boolean {
  let matched = 0;
  while (matched < word.length && (block[at + matched] | LOWER_CASE) === word[matched]) matched++;
  return matched === word.length;
}

/** Where those lines of a block start that would be its footer, if it were the last. */
export function startOfLastRows(block: Buffer): number {
  let end = block.length - 1;
  for (let rows = 0; rows <= MOST_FOOTER_ROWS && end > 0;) {
    const before = block.lastIndexOf(NEWLINE, end - 1);
    if (/[^\s,;|]/.test(block.toString('latin1', before + 1, end))) rows++;
    end = before;
  }
  return end > 0 ? end + 1 : 0;
}

function nextStop(block: Buffer, at: number, stops: Uint8Array): number {
  while (stops[block[at]] === 0) at++;
  return at;
}
