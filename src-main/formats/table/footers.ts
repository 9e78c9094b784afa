/** What database clients and reports print around their rows. */
import type { Reading } from '../basics/reading';
import { commonest, isNumber, shareOf } from '../basics/cells';
import { filledCells, widthOf, type Row, type Shortcut, type Table } from '../records/rows';

const RULE = /^(?=.*[-=─━═]{3})[-=+|:,;\s─-╿]+$/;
const ROW_COUNT =
  /^[\s│]*(\(\d+ (rows?|row\(s\))( affected)?\)|\d+ (rows? (in set|selected|affected)|rows\s+\d+ columns|record\(s\) selected)\b.*|completion time: .*)[\s,;│]*$/i;
const SQL_TYPES = /^[\s│]*((varchar|u?int\d+|double|float|boolean|date|timestamp)[\s│]+){2,}$/;
const FOOTER_WORDS =
  /^((generated|exported|printed|created|downloaded|prepared|run) (by|on|at|from)\b|(report|export) (generated|run|date)\b|(generated|exported|sources?|notes?|filters?( applied)?):|confidential\b|copyright\b|©|page \d+\b|end of (report|file|data)\b|\d+ (records|results|entries|rows)$)/i;
const TOTAL =
  /^((grand |sub)?totals?( (rows|records|count))?|sum|(row|record) count)(:| *\(\d+[^)]*\)|:? \d+)?$/i;
export const MOST_FOOTER_ROWS = 30;

/** A rule, or the count of rows that a database client prints. */
export function isRuleOrRowCount(line: string): boolean {
  return line.length < 5000 && (RULE.test(line) || ROW_COUNT.test(line) || SQL_TYPES.test(line));
}

export function namesTotal(cell: string): boolean {
  return TOTAL.test(cell);
}

/** The table without the remarks and totals at its end. They count as skipped. */
export function withoutFooter(
  table: Table,
  reading: Reading,
  isKnownId: (id: string) => boolean = () => false,
): Table {
  // Records have none, and the parts of a joined table have each lost their own.
  if (table.hasHeader !== undefined) return table;
  const startOfFooter = footerFinder(table.sample, isKnownId);
  const { sample, complete } = table;
  return {
    ...table,
    sample: complete ? sample.slice(0, startOfFooter(sample)) : sample,
    async *rowsFrom(line, { shortcut, columns } = {}): AsyncGenerator<Row[]> {
      let held: Row[] = [];
      let released: Row[] = [];
      // Rows that the shortcut reads past are not the last.
      const watched: Shortcut | undefined =
        shortcut &&
        ((block, firstLine) => {
          const taken = shortcut(block, firstLine);
          if (taken.lines > MOST_FOOTER_ROWS) released = released.concat(held.splice(0));
          return taken;
        });
      for await (const batch of table.rowsFrom(line, { shortcut: watched, columns })) {
        const rows = held.concat(batch);
        held = rows.splice(-MOST_FOOTER_ROWS - 1);
        yield released.length > 0 ? released.splice(0).concat(rows) : rows;
      }
      const footer = held.splice(startOfFooter(held));
      yield released.concat(held);
      for (const row of footer)
        reading.skip(row.line, isTotal(row) ? 'a row of totals' : 'a footer');
    },
  };
}

function isTotal(row: Row): boolean {
  const [first, ...rest] = filledCells(row);
  return namesTotal(first) && rest.every((cell) => /^\W*[\d\s.,]+\W*$/.test(cell));
}

/** Gives the index at which the footer starts among a table's last rows, or their count. */
function footerFinder(sample: Row[], isKnownId: (id: string) => boolean): (last: Row[]) => number {
  const top = sample.slice(0, Math.max(2, sample.length >> 1));
  const width = commonest(top.map(widthOf)) ?? 0;
  const startsWithNumber = shareOf(top, ({ cells }) => isNumber(cells[0])) >= 0.5;
  const hasGaps = top.filter((row, at) => at > 0 && row.line > top[at - 1].line + 1).length > 1;
  const loneRowsAreOdd =
    width > 1 && top.filter((row) => widthOf(row) === 1).length < top.length / 4;
  const isId = (row: Row): boolean =>
    sample.some((other) => other.line < row.line && other.cells.slice(0, 2).includes(row.cells[0]));
  const saysFooter = (row: Row): boolean => {
    const text = filledCells(row).join(' ');
    return (FOOTER_WORDS.test(text) || isTotal(row) || namesTotal(text)) && !isId(row);
  };
  const isLone = (row: Row): boolean => filledCells(row).length === 1 && !isNumber(row.cells[0]);
  const isProse = (row: Row): boolean => isLone(row) && filledCells(row)[0].includes(' ');
  const isRemark = (row: Row): boolean =>
    !isKnownId(filledCells(row)[0]) &&
    (saysFooter(row) || isLone(row) || row.cells[0].endsWith(':'));

  return (last) => {
    const lowest = Math.max(
      last.findLastIndex((row) => !isRemark(row)) + 1,
      last.length - MOST_FOOTER_ROWS,
    );
    const start = last.findIndex((row, at) => {
      if (at < lowest || row.line <= sample[0].line) return false;
      const isSetOff = !hasGaps && at > 0 && row.line > last[at - 1].line + 1;
      const standsOut = loneRowsAreOdd && (isSetOff || startsWithNumber);
      return (
        saysFooter(row) ||
        (standsOut && last.slice(at).some((next) => isProse(next) || saysFooter(next)))
      );
    });
    return start < 0 ? last.length : start;
  };
}
