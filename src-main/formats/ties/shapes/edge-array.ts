/** All the sources in one row and all the targets in the next, as in PyTorch Geometric's `edge_index`. */
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { countsUp, isNumber, patternOf, sharedShare } from '../../basics/cells';
import type { Reader } from '../../graph/network-builder';
import { filledCells, type Table } from '../../records/rows';
import { findEndColumns } from '../../table/column-names';

/** Narrower rows are more likely two edges with their details. */
const FEWEST_EDGES = 4;
const PLAINLY_WIDE = 10;

export function isEdgeArray(table: Table): boolean {
  const { rows, isLabelled } = rowsOf(table);
  const [sources, targets] = rows;
  if (!isWhole(table, rows)) return false;
  if (isLabelled) return true;
  const isUniform = new Set([...sources, ...targets].map(patternOf)).size === 1;
  const isWide = sources.length >= PLAINLY_WIDE;
  if (!isUniform || sources.length < FEWEST_EDGES || (rows.length > 2 && !isWide)) return false;
  // Times and the like are far longer than the ids before them.
  const hasDetails = sources.some((cell) => cell.length > sources[0].length + 4);
  if (hasDetails && !isWide) return false;
  const hasLoops = sources.some((source, at) => source === targets[at]);
  return (isWide && isNumber(sources[0])) || (!hasLoops && sharedShare(sources, targets) >= 0.3);
}

export const readEdgeArray: Reader<Table> = (table, builder, reading) => {
  const { rows } = rowsOf(table);
  if (!isWhole(table, rows))
    throw new InputError(
      `This is no array of ties, with two rows of one length. Check ${option('format')}.`,
    );
  rows[0].forEach((source, at) => builder.addEdge(source, rows[1][at]));
  reading.weightsIgnored = rows.length > 2;
  reading.notes.add(
    "The first row was read as the ties' sources, and the second as their targets.",
  );
  return Promise.resolve();
};

/** Two rows of one length, and perhaps a third of weights. */
function isWhole({ complete }: Table, rows: string[][]): boolean {
  const isEven = rows.every((row) => row.length === rows[0].length && row.length > 0);
  return (
    complete && isEven && (rows.length === 2 || (rows.length === 3 && rows[2].every(isNumber)))
  );
}

/** Without the numbers that a data frame puts above and before them, or the rows' own names. */
function rowsOf({ sample }: Table): { rows: string[][]; isLabelled: boolean } {
  if (sample.length < 2 || sample.length > 4) return { rows: [], isLabelled: false };
  const all = sample.map(filledCells);
  const isNumbered = all.length > 2 && all[0][0] === '0' && countsUp(all[0]);
  const rows = isNumbered ? all.slice(1) : all;
  const isLabelled =
    findEndColumns(rows.map(([name]) => name))?.join() === '0,1' &&
    !isNumber(rows[0][0]) &&
    rows[0].length > 3;
  const hasIndex = isNumbered && sample[0].cells[0] === '';
  return { rows: isLabelled || hasIndex ? rows.map((row) => row.slice(1)) : rows, isLabelled };
}
