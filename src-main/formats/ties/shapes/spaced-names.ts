/** Names of several words, in a file that also sets its cells apart by spaces. */
import type { InputError } from '../../../../src-shared/errors';
import { Ambiguity, quote } from '../../basics/messages';
import {
  allDistinct,
  isMeasure,
  isNumber,
  overlap,
  sharedShare,
  shareOf,
} from '../../basics/cells';
import { BLANKS, rowError, rowText, type Row, type Table } from '../../records/rows';
import { namesIds, namesLabel } from '../../table/column-names';
import { findEdgeHeader } from '../../table/header';

const CAPITALIZED = /^\p{Lu}\P{Lu}/u;

/** The table with two words joined into each id, if it is of that kind. Refuses uneven names. */
export function withWholeNames(table: Table): Table | undefined {
  refuseListOfNames(table);
  if (table.delimiter !== BLANKS || table.quoted) return undefined;
  const rows = table.sample;
  const long = rows.find((row) => wordsIn(row).length > 2);
  if (!long) return undefined;
  // NetworkX puts nothing between the two names and their dictionary.
  const endsInDictionary = rows.every((row) => row.cells.at(wordsIn(row).length)?.startsWith('{'));
  const fourEach = rows.every((row) => wordsIn(row).length === 4) ? rows.map(joined) : [];
  const namesRecur = overlap(...halves(fourEach)) > 0;
  const areNames = shareOf(rows.flatMap(wordsIn), (word) => CAPITALIZED.test(word)) > 0.8;
  if (namesRecur && (endsInDictionary || areNames)) {
    return {
      ...table,
      sample: fourEach,
      async *rowsFrom(line: number): AsyncGenerator<Row[]> {
        for await (const batch of table.rowsFrom(line)) {
          const uneven = batch.find((row) => wordsIn(row).length !== 4);
          if (uneven) throw namesHoldSpaces(uneven, table);
          yield batch.map(joined);
        }
      },
    };
  }
  const isUneven = rows.some((row) => wordsIn(row).length !== wordsIn(rows[0]).length);
  // In SIF too a word follows another everywhere, but it is one of a few kinds of interaction.
  const [firsts, seconds] = halves(rows).map((words) => new Set(words).size);
  const mayBeNames = isUneven && seconds > 1 && 2 * seconds > firsts;
  if (endsInDictionary || (mayBeNames && wordsStickTogether(rows)))
    throw namesHoldSpaces(long, table);
  return undefined;
}

/** First names and surnames hardly ever change places, as the two ends of ties do. */
function refuseListOfNames(table: Table): void {
  const { sample } = table;
  const rows = sample.filter((row) => row.cells.length === 2 && wordsIn(row).length === 2);
  const [firsts, seconds] = halves(rows);
  const [title, ...rest] = sample.at(0)?.cells ?? [''];
  const isTitled = (rest.length === 0 && namesIds(title)) || namesLabel([title, ...rest].join(' '));
  const areNames =
    shareOf([...firsts, ...seconds], (word) => /^\p{Lu}\p{Ll}\D*$/u.test(word)) > 0.8;
  // In `Oak, Ana` a comma stands between the names, and then no name comes twice.
  const isSplit =
    table.delimiter === BLANKS ||
    (table.delimiter === ',' && rows.length > 3 && allDistinct([...firsts, ...seconds]));
  const areMost = rows.length >= Math.max(2, sample.length / 2);
  if (!isSplit || !areMost || table.quoted || findEdgeHeader(table) >= 0) return;
  if (!(isTitled || areNames) || sharedShare(firsts, seconds) > 0.1) return;
  const delimiter = table.delimiter === BLANKS ? 'space' : 'comma';
  throw new Ambiguity(
    `This looks like one column of names, such as ${quote(rowText(rows[1], table))}, which is no network.`,
    [{ title: 'Each line is a tie between two members', options: { delimiter } }],
  );
}

function namesHoldSpaces(row: Row, table: Table): InputError {
  return rowError(
    row,
    table,
    'seems to hold names with spaces, and nothing shows where each ends. ' +
      'Save the ties with tabs or commas between the names, or put quotes around them.',
  );
}

/** The cells before any number, date or dictionary. */
function wordsIn({ cells }: Row): string[] {
  const end = cells.findIndex((cell) => isNumber(cell) || isMeasure(cell) || cell.startsWith('{'));
  return end < 0 ? cells : cells.slice(0, end);
}

function joined({ line, cells: [a, b, c, d, ...details] }: Row): Row {
  return { line, cells: [`${a} ${b}`, `${c} ${d}`, ...details] };
}

function halves(rows: Row[]): [string[], string[]] {
  return [rows.map(({ cells }) => cells[0]), rows.map(({ cells }) => cells[1])];
}

/** Whether some word that starts several lines is followed by the same word wherever it stands. */
function wordsStickTogether(rows: Row[]): boolean {
  const followers = new Map<string, Set<string>>();
  const starts = new Map<string, number>();
  for (const words of rows.map(wordsIn)) {
    starts.set(words[0], (starts.get(words[0]) ?? 0) + 1);
    for (const [at, word] of words.entries())
      followers.set(word, (followers.get(word) ?? new Set<string>()).add(words[at + 1] ?? ''));
  }
  const repeated = [...starts].filter(([, lines]) => lines > 1).map(([word]) => word);
  const sticks = (word: string): boolean => followers.get(word)?.size === 1;
  const areLong = shareOf(rows, (row) => wordsIn(row).length > 2) > 0.2;
  return areLong && shareOf(repeated, sticks) >= 0.25;
}
