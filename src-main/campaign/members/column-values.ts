/** A column of the vertex table, read as numbers or as groups. */
import { range, uniq } from 'es-toolkit';
import { InputError } from '../../../src-shared/errors';
import { idOf, type Network, type VertexColumn } from '../../../src-shared/network';
import {
  isMissing,
  isNumericColumn,
  readNumbers,
  type DecimalMark,
} from '../../../src-shared/numbers';
import type { Grouping } from '../../engine/analysis/benefit';
import { quantile } from '../../engine/analysis/distribution';

const COMMONEST_CELLS = 200;
/** A column with more different numbers than this is an amount, not a code. */
const MOST_NUMBERED_GROUPS = 20;
const RANGES = 10;
const BLANK = '(blank)';

export function columnOf(network: Network, name: string): VertexColumn {
  const column = network.columns.find((candidate) => candidate.name === name);
  if (column) return column;
  const names = network.columns.map((candidate) => `"${candidate.name}"`).join(', ');
  const cure = names ? `Choose one of ${names}.` : 'Join a member table first.';
  throw new InputError(`There is no column "${name}". ${cure}`);
}

/** NaN where a cell is empty. */
export function numbersOf(network: Network, name: string, mark?: DecimalMark | null): Float64Array {
  const { cells, isOfActivity } = columnOf(network, name);
  return readNumbers(cells, {
    decimalMark: isOfActivity ? '.' : mark,
    describe: (vertex) => `The "${name}" of "${idOf(network.ids, vertex)}"`,
  });
}

export function commonestCells(network: Network, name: string): { value: string; count: number }[] {
  const { names, groupOf } = groupByCell(columnOf(network, name));
  const counts = new Int32Array(names.length);
  for (const group of groupOf) counts[group]++;
  return [...names.keys()]
    .filter((group) => names[group] !== '')
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, COMMONEST_CELLS)
    .map((group) => ({ value: names[group], count: counts[group] }));
}

/** `id`, `user_id`, `customerID`, `Account no.`, `Unnamed: 0`; not `paid` or `no_shows`. */
const NAMES_A_CODE =
  /(^|[\W_])(id|uid|uuid|guid|key|code|zip|postcode|phone|index|unnamed)(\d*$|[\W_])|(^|[\W_])(no|nr|num|number|#)\.?$|^(user|member|customer|account|node|vertex|row)id$/i;
const CAMEL_HUMP = /(?<=[a-z])(?=[A-Z])/g;
/** Among this many members an amount repeats itself, or has decimals. */
const FEWEST_TO_TELL = 30;
const SHARE_DISTINCT = 0.98;
const CELLS_SAMPLED = 100_000;

/** The columns of numbers, without those of activity, and those that by name or content number the members. */
export function amountColumns({ columns, ids }: Network): string[] {
  function holdsIds({ name, cells }: VertexColumn): boolean {
    if (NAMES_A_CODE.test(name.replace(CAMEL_HUMP, ' '))) return true;
    const sample = range(Math.min(cells.length, CELLS_SAMPLED)).map((vertex) => cells.at(vertex));
    if (sample.every((cell, vertex) => cell === '' || cell === idOf(ids, vertex))) return true;
    const filled = sample.filter((cell) => !isMissing(cell));
    return (
      filled.length >= FEWEST_TO_TELL &&
      filled.every((cell) => /^\+?\d+(\.0)?$/.test(cell)) &&
      new Set(filled).size >= SHARE_DISTINCT * filled.length
    );
  }
  return columns
    .filter((column) => !column.isOfActivity && isNumericColumn(column.cells) && !holdsIds(column))
    .map(({ name }) => name);
}

/** One group for each different cell; for an amount, ascending ranges of about equal head count. */
export function groupByColumn(
  network: Network,
  name: string,
  mark?: DecimalMark | null,
): Grouping & { ordered: boolean } {
  const column = columnOf(network, name);
  const { names, groupOf } = groupByCell(column);
  if (names.length > MOST_NUMBERED_GROUPS && isNumericColumn(names)) {
    return { ...groupByRange(numbersOf(network, name, mark)), ordered: true };
  }
  return { names: names.map((cell) => cell || BLANK), groupOf, ordered: false };
}

function groupByCell({ cells }: VertexColumn): Grouping {
  const groups = new Map<string, number>();
  const groupOf = Int32Array.from({ length: cells.length }, (_, vertex) => {
    const cell = cells.at(vertex);
    if (!groups.has(cell)) groups.set(cell, groups.size);
    return groups.get(cell) as number;
  });
  return { names: [...groups.keys()], groupOf };
}

function groupByRange(numbers: Float64Array): Grouping {
  const sorted = numbers.filter((number) => !Number.isNaN(number)).sort();
  const highs = uniq(range(1, RANGES + 1).map((step) => quantile(sorted, step / RANGES)));
  const names = highs.map((high, at) => {
    const low = at === 0 ? sorted[0] : sorted.find((number) => number > highs[at - 1]);
    return low === high ? String(high) : `${low} to ${high}`;
  });
  const groupOf = Int32Array.from(numbers, (number) =>
    Number.isNaN(number) ? highs.length : highs.findIndex((high) => number <= high),
  );
  return { names: [...names, BLANK], groupOf };
}
