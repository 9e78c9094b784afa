/** Decides what the rows of a table mean: edges, adjacency lists, a matrix or SIF. */
import { countOf } from '../../../../src-shared/amounts';
import { InputError } from '../../../../src-shared/errors';
import { Ambiguity } from '../../basics/messages';
import { allDistinct, commonest, isMeasure, isNumber, overlap, shareOf } from '../../basics/cells';
import { namesParent } from '../../table/column-names';
import { findNominations, namesNeighbors } from './adjacency-list';
import { isEdgeArray } from './edge-array';
import { countTitles, findEdgeHeader, isHeader } from '../../table/header';
import { findMatrix, isBeyondChance } from './matrix-layout';
import { BLANKS, citeRow, columnOf, filledCells, widthOf } from '../../records/rows';
import type { Row, Table } from '../../records/rows';

export type Shape = 'edges' | 'edge-array' | 'adjacency-list' | 'adjacency-matrix' | 'sif';

const INTERACTION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([ _-]?with)?|[-<>=]{1,3})$/i;

export function detectShape(table: Table, fileName: string): Shape {
  const [top] = table.sample;
  if (top?.cells.length > 2 && top.cells.some(namesParent) && !top.cells.some(isNumber))
    return 'edges';
  const namesEnds = findEdgeHeader(table) >= 0;
  const matrix = findMatrix(table);
  // Members may be called `id1` and `id2`, but an edge table is seldom square by chance.
  if (matrix && (!namesEnds || isBeyondChance(matrix))) return 'adjacency-matrix';
  if (!namesEnds && isEdgeArray(table)) return 'edge-array';
  if (findNominations(table)) return 'adjacency-list';
  if (namesEnds) return 'edges';
  if (namesNeighbors(table)) return 'adjacency-list';
  const titles = countTitles(table);
  const rows = table.sample.slice(titles);
  if (rows.length === 0) return 'edges';
  if (isSif(rows, /\.sif$/i.test(fileName))) return 'sif';
  if (isHeader(rows[0], rows.slice(1)) === true) return 'edges';

  // networkx stamps its adjacency lists with the time.
  const isHinted =
    /\.adj(list)?$/i.test(fileName) || table.comments.some((line) => line.startsWith('# GMT '));
  if (isHinted || shareOf(rows, ({ cells }) => cells[0].endsWith(':')) === 1) {
    return 'adjacency-list';
  }
  return isAdjacencyList(rows, table) ? 'adjacency-list' : 'edges';
}

/** The second cell is a kind of interaction, which never turns up as a vertex. */
function isSif(rows: Row[], isHinted: boolean): boolean {
  const linked = rows.filter((row) => widthOf(row) > 1);
  if (linked.length === 0) return isHinted;
  if (shareOf(linked, (row) => widthOf(row) === 2) > 0.3) return false;
  const sources = columnOf(rows, 0);
  const kinds = columnOf(linked, 1);
  const targets = linked.flatMap((row) => filledCells(row).slice(2));
  if (kinds.every((kind) => INTERACTION.test(kind))) return true;
  if (overlap(kinds, sources) > 0) return false;
  if (isHinted) return !(sources.every(isNumber) && kinds.every(isNumber));
  if (kinds.some(isNumber) || overlap(kinds, targets) > 0 || targets.some(isMeasure)) return false;
  if (isHeader(rows[0], rows.slice(1)) === true) return false;
  const kindsRepeat = new Set(kinds).size <= kinds.length / 2;
  const sharedEnds = overlap(sources, targets);
  if (targets.every(isNumber)) return sharedEnds > 0 && new Set(kinds).size === 1;
  return sharedEnds > 0 || (kindsRepeat && new Set(linked.map(widthOf)).size > 1);
}

/** Are the cells after the second more neighbors, or details of one edge? */
function isAdjacencyList(rows: Row[], table: Table): boolean {
  const extras = rows.flatMap((row) => row.cells.slice(2)).filter((cell) => cell !== '');
  if (extras.length === 0) return false;
  const firsts = columnOf(rows, 0);
  const ends = [...firsts, ...columnOf(rows, 1)];
  const isDetail = (cell: string): boolean => isMeasure(cell) || cell.startsWith('{');
  if (extras.some(isDetail) && !ends.some(isDetail)) return false;
  if (extras.every(isNumber) && !ends.some(isNumber)) return false;
  if (rows.some((row) => row.cells.slice(0, widthOf(row)).includes(''))) return false;

  const oneRowEach = allDistinct(firsts);
  const widths = rows.map(widthOf);
  const widthCount = new Set(widths).size;
  if (widthCount === 1) return oneRowEach && isRegularList(rows, table);
  const usualWidth = commonest(widths);
  const odd = rows.filter((row) => widthOf(row) !== usualWidth);
  const extrasAreIds = overlap(extras, ends) > 0;
  const areNumbers = extras.every(isNumber);
  if (!areNumbers && ends.every(isNumber) && !extras.some(isNumber)) return false;
  const lone = rows.filter((row) => widthOf(row) === 1);
  if (oneRowEach && lone.length > 0 && widthCount === 2) {
    // One short row among even ones is more likely broken than a vertex alone.
    if (lone.length === 1 && !(usualWidth === 1 || widths[0] > 3 || !areNumbers)) return false;
    if (lone.length > 1 || extrasAreIds || rows.length === 2) return true;
  }
  if (oneRowEach && (widthCount > 2 || (extrasAreIds && !areNumbers))) return true;
  if (oneRowEach && isSymmetric(rows)) return true;
  if (!oneRowEach && !areNumbers && extrasAreIds && odd.length > 1) return true;
  if (!oneRowEach && (areNumbers ? widthCount <= 3 : !extrasAreIds && odd.length > 1)) return false;
  if (!oneRowEach && usualWidth !== 2 && !extrasAreIds) return false;
  throw ambiguous(odd[0], table);
}

/** Rows of one length are adjacency lists only in a graph whose degrees are all the same. */
function isRegularList(rows: Row[], table: Table): boolean {
  if (!rows.every((row) => allDistinct(filledCells(row)))) return false;
  if (table.complete && isSymmetric(rows)) return true;
  const vertices = new Set(columnOf(rows, 0));
  const isClosed = rows.every((row) => filledCells(row).every((cell) => vertices.has(cell)));
  if (isClosed && (widthOf(rows[0]) > 3 || !isNumber(rows[0].cells[2]))) {
    throw ambiguous(rows[0], table);
  }
  return false;
}

function isSymmetric(rows: Row[]): boolean {
  const lists = new Map(rows.map((row) => [row.cells[0], new Set(filledCells(row).slice(1))]));
  return [...lists].every(([id, list]) => [...list].every((other) => lists.get(other)?.has(id)));
}

function ambiguous(row: Row, table: Table): InputError {
  const finding = `${citeRow(row, table)} has ${countOf(widthOf(row), 'cell')}`;
  const areNames = filledCells(row).every((cell) => /^\p{Lu}\p{Ll}/u.test(cell));
  if (table.delimiter === BLANKS && widthOf(row) > 2 && areNames)
    return new InputError(
      `${finding}. If names hold spaces, put quotes around them, or tabs between them.`,
    );
  return new Ambiguity(`${finding}, so it is broken, or the file is ambiguous.`, [
    { title: 'Each line is one tie with details', options: { format: 'edgelist' } },
    { title: 'Each line is a member with their neighbors', options: { format: 'adjacency-list' } },
  ]);
}
