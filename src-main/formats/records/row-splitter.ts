import { LIMITS } from '../basics/limits';
import { errorAt } from '../basics/messages';
import { countLineEnds } from '../bytes/lines';
import { BLANKS, type Row } from './rows';

/** Splits text into rows, a block of whole lines at a time, and keeps count of the lines. */
export class RowSplitter {
  /** The start of a row whose quoted cell goes on in the next block. */
  private unfinished = '';
  private backslashEscapes = false;

  constructor(
    private readonly delimiter: string,
    /** The line at which the next row starts. */
    public line: number,
  ) {}

  get isBetweenRows(): boolean {
    return this.unfinished === '';
  }

  /** `lines` ends in a line end. */
  async split(lines: string): Promise<Row[]> {
    const text = this.unfinished + lines;
    const rows = text.includes('"') ? await this.splitQuoted(text) : this.splitPlain(text);
    return rows.filter(({ cells }) => cells.some((cell) => cell !== ''));
  }

  end(): void {
    if (this.isBetweenRows) return;
    throw errorAt(this.line, 'a quote opens and never closes. The file is cut off or malformed.');
  }

  private splitPlain(text: string): Row[] {
    const rows: Row[] = [];
    for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1, this.line++) {
      if (end === start) continue;
      const line = text.slice(start, end);
      const cells =
        this.delimiter === BLANKS ? line.trim().split(/[ \t]+/) : cellsIn(line, this.delimiter);
      rows.push({ line: this.line, cells });
    }
    return rows;
  }

  private async splitQuoted(text: string): Promise<Row[]> {
    const { parseQuoted } = await import('./quoted-records');
    this.backslashEscapes ||= /\\"[^"\s,;|]/.test(text);
    const standard = this.backslashEscapes ? text.replace(/\\[\\"]/g, unescape) : text;
    const firstLine = this.line;
    const rows = parseQuoted(standard, this.delimiter, firstLine).map((record) => {
      const row = { line: this.line++, cells: record.map((cell) => cell.trim()) };
      for (const cell of record) this.line += countLineEnds(cell);
      return row;
    });
    this.unfinished = withoutLines(text, this.line - firstLine);
    if (this.unfinished.length > LIMITS.quotedCellLength) this.end();
    return rows;
  }
}

/** On short lines this takes half the time of `split`. */
function cellsIn(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
    cells.push(line.slice(start, end).trim());
    start = end + delimiter.length;
  }
  cells.push(line.slice(start).trim());
  return cells;
}

function withoutLines(text: string, count: number): string {
  let start = 0;
  for (let line = 0; line < count; line++) start = text.indexOf('\n', start) + 1;
  return text.slice(start);
}

function unescape(escape: string): string {
  return escape === '\\"' ? '""' : '\\';
}
