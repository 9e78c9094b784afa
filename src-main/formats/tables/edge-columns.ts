import { InputError } from '../../../src-shared/errors';
import { quote } from '../messages';
import type { Reading } from '../reading';
import { allDistinct, countsUp, isMeasure, isNumber, overlap, shareOf } from './cells';
import { findColumn, findEndColumns, namesDetail, wordsOf, type ColumnPair } from './column-names';
import type { Layout } from './header';
import { columnOf } from './table';

const MOST_CANDIDATES = 12;

/** The two columns that hold the ends of the edges: as given, as named, or as their cells suggest. */
export function chooseEndColumns(layout: Layout, names: string[], reading: Reading): ColumnPair {
  const { sourceColumn, targetColumn } = reading.options;
  const source = sourceColumn === undefined ? undefined : findColumn(names, sourceColumn);
  const target = targetColumn === undefined ? undefined : findColumn(names, targetColumn);
  if (source !== undefined && target !== undefined) {
    if (source !== target) return [source, target];
    throw new InputError('The source and the target are the same column. Choose two columns.');
  }

  const named = layout.header ? findEndColumns(layout.header) : undefined;
  const [first, second] = named ?? guessEndColumns(layout, names.length);
  if (source !== undefined) return [source, source === second ? first : second];
  if (target !== undefined) return [target === first ? second : first, target];
  if (!named && layout.header) refuseVertexTable(layout, layout.header, [first, second]);
  if (!named && names.length > 2 && (layout.header !== null || second > 1)) {
    reading.notes.add(
      `The columns ${quote(names[first])} and ${quote(names[second])} were taken as the ends of the edges.`,
    );
  }
  return [first, second];
}

function guessEndColumns({ header, body }: Layout, width: number): ColumnPair {
  const columns = Array.from({ length: Math.min(width, MOST_CANDIDATES) }, (_, column) =>
    columnOf(body, column),
  );
  const isWhole = (column: number): boolean => columns[column].every((cell) => /^\d+$/.test(cell));
  // Plain lists of numbers start with the two ends, whatever follows.
  if (width <= 2 || (!header && columns[0].length > 0 && isWhole(0) && isWhole(1))) return [0, 1];

  const isDetail = (column: number): boolean =>
    columns[column].length === 0 ||
    shareOf(columns[column], isMeasure) > 0.3 ||
    (header !== null && namesDetail(header[column] ?? ''));
  const isRowNumber = (column: number): boolean =>
    countsUp(columns[column]) &&
    (header ? /^(id|no|nr|row|x)$/i.test(header[column]) : !columns[column + 1].some(isNumber));
  let candidates = [...columns.keys()].filter((column) => !isDetail(column));
  if (candidates.length > 2 && candidates[0] === 0 && isRowNumber(0))
    candidates = candidates.slice(1);
  if (candidates.length < 2) return header?.[0] === '' ? [1, 2] : [0, 1];

  const pairs = candidates.flatMap((first, index) =>
    candidates.slice(index + 1).map((second): ColumnPair => [first, second]),
  );
  const shared = ([first, second]: ColumnPair): number => overlap(columns[first], columns[second]);
  // Small numbers overlap by chance, so only columns of text can outweigh the first two.
  const ofText = pairs.filter((pair) => !pair.some(isWhole));
  const best = ofText.sort((a, b) => shared(b) - shared(a)).at(0);
  const firstAreNumbers = pairs[0].every(isWhole);
  return best && !firstAreNumbers && shared(pairs[0]) === 0 && shared(best) > 0 ? best : pairs[0];
}

function refuseVertexTable({ body }: Layout, header: string[], ends: ColumnPair): void {
  const [first, second] = ends.map((end) => wordsOf(header[end] ?? '').join(' '));
  const [ids, labels] = ends.map((end) => columnOf(body, end));
  const isIdAndLabel = header.some((name) => /^id$/i.test(name)) && /^(label|name)$/.test(second);
  const startsWithLabel = /^id$/i.test(header[0]) && /^(label|name)$/.test(first);
  const describesRows = (isIdAndLabel && allDistinct(ids)) || (startsWithLabel && allDistinct(ids));
  if (!describesRows || (startsWithLabel && overlap(ids, labels) > 0)) return;
  throw new InputError(
    'This looks like a table of vertices, not of edges. Import the edges and then join this table, ' +
      'or name the two ends with --source-column and --target-column.',
  );
}
