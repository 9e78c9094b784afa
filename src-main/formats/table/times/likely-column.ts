import { listOf, type ImportOptions } from '../../../../src-shared/imports';
import { isMissing, numberOf } from '../../../../src-shared/numbers';
import { isNumber, shareOf } from '../../basics/cells';
import { namesTime } from '../column-names';
import { kindOfNumber } from './time-cells';
import { WrittenTimes } from './written-time';

/** The first column whose first rows look like times. It is offered, and never assumed. */
export function likelyTimeColumn(
  { columns, rows }: { columns: string[]; rows: string[][] },
  { sourceColumn, targetColumn, timeColumn }: ImportOptions,
): string | null {
  if (timeColumn !== undefined) return timeColumn;
  const written = new WrittenTimes();
  const likely = columns.find((name, column) => {
    if (name === sourceColumn || listOf(targetColumn).includes(name)) return false;
    const isTime = (cell: string): boolean => {
      if (!isNumber(cell)) return written.read(cell) !== undefined;
      // Smaller numbers may as well be amounts.
      const kind = kindOfNumber(numberOf(cell));
      return kind !== undefined && (namesTime(name) || (kind === 'unix' && isNumber(name)));
    };
    const cells = rows.map((row) => row.at(column) ?? '').filter((cell) => !isMissing(cell));
    return shareOf(cells, isTime) > 0.8;
  });
  return likely ?? null;
}
