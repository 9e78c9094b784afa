/** What the columns beside the two ends say about whether a row is a tie at all. */
import { isMissing } from '../../../../src-shared/numbers';
import { argument, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { areFlags, flagOf, isNumber, numberOf } from '../../basics/cells';
import { namesPlainWeight, namesWeight } from '../../table/column-names';
import type { Layout } from '../../table/header';
import { cellAt, columnOf, widest, type Row, type Table } from '../../records/rows';

const MOST_DETAILS_JUDGED = 50;
const WEIGHT_IN_DICTIONARY = /['"]weight['"]: *([^\s,}]+)/;

export interface Weights {
  /** Undefined where they stand in a dictionary, as NetworkX writes them. */
  column?: number;
  /** NaN where a row has none. */
  of(row: Row): number;
}

interface Detail {
  column: number;
  name: string | undefined;
  cells: string[];
}

/** Finds what is plainly the ties' weight, and warns of other columns that may deny a tie. The `taken` have other uses. */
export function judgeDetails(
  table: Table,
  { header, body }: Layout,
  taken: (number | undefined)[],
  names: string[],
  reading: Reading,
): Weights | undefined {
  const details = Array.from({ length: Math.min(widest(body), MOST_DETAILS_JUDGED) }, (_, at) => at)
    .filter((column) => !taken.includes(column))
    .map((column) => ({ column, name: header?.[column], cells: columnOf(body, column) }))
    .filter(({ cells }) => cells.length > 0);
  reading.weightsIgnored ||= details.some(({ name, cells }) =>
    name === undefined
      ? cells.some((cell) => isNumber(cell) || cell.includes('weight'))
      : namesWeight(name),
  );
  reading.directionIgnored ||=
    table.comments.some((line) => /^\W*(directed|asym)\b/i.test(line)) ||
    details.some(({ cells }) => cells.some((cell) => /^directed$/i.test(cell)));

  const weights = findWeights(details);
  // With conditions or summed weights, the user has seen to which rows count.
  if (!reading.options.where?.length && reading.options.weightColumn === undefined) {
    for (const detail of details) {
      if (detail.column !== weights?.column) warnOfDenials(detail, names[detail.column], reading);
    }
  }
  // A column that some tool has filled with zeros says nothing.
  const isBlank = table.complete && body.every((row) => weights?.of(row) === 0);
  return isBlank ? undefined : weights;
}

function findWeights(details: Detail[]): Weights | undefined {
  const named = details.filter(({ name = '' }) => namesPlainWeight(name));
  const { column } = named.find(({ name = '' }) => /weight/i.test(name)) ?? named.at(0) ?? {};
  if (column !== undefined) return { column, of: (row) => weightIn(cellAt(row, column)) };
  const hasDictionaries = details.some(({ cells }) =>
    cells.some((cell) => cell.includes("'weight'")),
  );
  if (!hasDictionaries) return undefined;
  return { of: ({ cells }) => weightIn(weightInDictionary(cells.join(' ')) ?? '') };
}

export function weightInDictionary(text: string): string | undefined {
  return WEIGHT_IN_DICTIONARY.exec(text)?.[1];
}

function weightIn(cell: string): number {
  return isNumber(cell) ? numberOf(cell) : Number(flagOf(cell.normalize('NFKC')));
}

function warnOfDenials({ column, name, cells }: Detail, title: string, reading: Reading): void {
  const given = cells.filter((cell) => !isMissing(cell));
  const mayBeWeight =
    name === undefined ? column === 2 : namesWeight(name) || /sign|trust/i.test(name);
  const hasNegatives = given.some((cell) => numberOf(cell) < 0);
  const hasZeros = name !== undefined && given.some((cell) => numberOf(cell) === 0);
  let finding: string;
  let condition = `${title} > 0`;
  if (areFlags(given)) {
    const [yes, no] = [true, false].map((flag) => given.find((cell) => flagOf(cell) === flag));
    finding = `holds only ${yes} and ${no}`;
    condition = `${title} = ${yes}`;
  } else if (mayBeWeight && (hasNegatives || hasZeros)) {
    finding = hasNegatives ? 'holds negative numbers' : 'holds zeros';
  } else {
    return;
  }
  reading.warn(
    `The column ${quote(title)} ${finding}, and every row counts as a tie. If some mean that there is none, use --where ${argument(condition)}.`,
    {
      title: `Keep only ${name === undefined ? 'column ' : ''}${condition}`,
      options: { where: [condition] },
    },
  );
}
