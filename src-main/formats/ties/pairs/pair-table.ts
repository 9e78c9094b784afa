/** Ties by pair: each row names a source, and one target or several. */
import { listOf, oneOrMore, type Alternative } from '../../../../src-shared/imports';
import { compareIds } from '../../../../src-shared/network';
import { option } from '../../../../src-shared/options/mentions';
import { mailboxOf } from '../../basics/alike';
import { countsUp } from '../../basics/cells';
import { Ambiguity, quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';
import { BLANKS, citeRow, columnOf, filledCells } from '../../records/rows';
import { findColumn, namePeers, type ColumnPair } from '../../table/column-names';
import { idKindOf, rowChoiceFor, type TieTable } from '../tie-table';
import { findDenials } from './denials';
import { chooseEndColumns } from './edge-columns';
import { edgeDialect } from './edge-dialects';
import { readEdgeRows } from './edge-rows';

const COPIES = /^b?cc( (recipient|address(es)?|e?mails?|list))?$/;

const WRITERS = /\b(senders?|recipients?|receivers?|author|commenter|replier|repl(y|ied)|parent)\b/;

const READINGS: Alternative[] = [
  { title: 'The first row is no tie', options: { header: true } },
  { title: 'The first row is a tie', options: { header: false } },
];
/** Among fewer edges, one may give the right counts by chance. */
const FEWEST_COUNTED = 6;
/** In a log that is sorted by its sources, the first few are smaller than nearly all their targets. */
const FEWEST_IN_ORDER = 30;

export const readPairs: Reader<TieTable> = async (tied, builder, reading) => {
  const { layout, names, words } = tied;
  const { choice, named } = await rowChoiceFor(tied, reading);
  const dialect = edgeDialect(tied, reading);
  const ends = dialect.columns ?? chooseEndColumns(tied, named, reading);

  const copies = dialect.columns ? [] : findCopies(tied, ends, reading);
  if (!dialect.columns) {
    reading.detected.sourceColumn = names[ends[0]];
    reading.detected.targetColumn = oneOrMore([ends[1], ...copies].map((end) => names[end]));
  }
  reading.idKind = idKindOf(ends.map((end) => names[end]));
  reading.isWritten = isWritten(tied, ends) || copies.length > 0;
  reading.lacksDirection = !reading.isWritten && lacksDirection(tied, ends);
  const denials = findDenials(tied, [...ends, ...copies, named.timeColumn ?? -1], reading);
  const botMarks = findBotMarks(words, ends);
  const edges = { ...tied, ends, copies, botMarks, dialect, denials, choice };
  await readEdgeRows(edges, builder, reading);
  // The check goes by all the rows, and a choice may have left some out.
  if (!layout.header && reading.options.header === undefined && layout.body.length > 0 && !choice)
    checkFirstRow(tied, builder, reading);
};

/** Mail, or replies that name both members. */
function isWritten({ words, layout }: TieTable, [source, target]: ColumnPair): boolean {
  if (WRITERS.test(`${words[source]}, ${words[target]}`) || words.includes('subject')) return true;
  return /\bfrom\b/.test(words[source]) && columnOf(layout.body, source).some(mailboxOf);
}

/** The columns' names say so, or a comment or a cell does, or every row has its smaller id first. */
function lacksDirection({ table, names, layout }: TieTable, ends: ColumnPair): boolean {
  const { header, body } = layout;
  const [sources, targets] = ends.map((end) => columnOf(body, end));
  return (
    (header !== null && namePeers(names[ends[0]], names[ends[1]])) ||
    table.comments.some((line) => /^\W*(undirected|sym)\b/i.test(line)) ||
    body.every(({ cells }) => cells.some((cell) => /^undirected$/i.test(cell))) ||
    (new Set(sources).size >= FEWEST_IN_ORDER &&
      sources.every((source, at) => compareIds(source, targets[at]) <= 0))
  );
}

/** The further targets that were given, or else `cc` and `bcc`, or `cc_email` beside `to_email`. */
function findCopies(tied: TieTable, ends: ColumnPair, reading: Reading): number[] {
  const { names, words, layout } = tied;
  const given = listOf(reading.options.targetColumn);
  if (given.length > 0)
    return given.map((name) => findColumn(names, name)).filter((column) => !ends.includes(column));
  const isCopy = (own: string): boolean =>
    COPIES.test(own) || (/\bb?cc\b/.test(own) && own.replace(/\bb?cc\b/, 'to') === words[ends[1]]);
  // Beside ids that are no addresses, `cc` may be a country code.
  const isMail =
    /\b(to|recipients?|receivers?)\b/.test(words[ends[1]]) ||
    columnOf(layout.body, ends[0]).some(mailboxOf);
  const copies = [...words.keys()].filter(
    (column) => isMail && isCopy(words[column]) && !ends.includes(column),
  );
  if (copies.length > 0) {
    const found = quoteAll(copies.map((column) => names[column]));
    reading.notes.add(
      `Those in ${found} were tied to the sender too. To choose other columns, use ${option('targetColumn')}.`,
    );
  }
  return copies;
}

/** `is_bot` speaks of the source, and `target_is_bot` or `target_type` of the end that it names. */
function findBotMarks(words: string[], ends: ColumnPair): ColumnPair[] {
  return words.flatMap((own, column): ColumnPair[] => {
    const [, owner] = /^(.*?) ?\b(?:(?:is )?bot|(?<=. )type)$/.exec(own) ?? ([] as undefined[]);
    if (owner === undefined || ends.includes(column)) return [];
    const end =
      ends.find((at) => `${words[at]} `.startsWith(`${owner} `)) ??
      (owner === '' ? ends[0] : undefined);
    return end === undefined ? [] : [[column, end]];
  });
}

/** A first row that was read as an edge may be something else, as only the whole file can show. */
function checkFirstRow(tied: TieTable, builder: NetworkBuilder, reading: Reading): void {
  const { table, layout, isUnsure } = tied;
  const [row] = layout.body;
  const cells = filledCells(row);
  const text = citeRow(row, table);
  const noteOn = (doubt: string): string =>
    `${text} was read as a tie. If ${doubt}, use ${option('header', true)}.`;
  if (countsTheRest(cells, builder, reading)) {
    if (builder.edges.length > FEWEST_COUNTED)
      throw new Ambiguity(`${text} seems to count the members and ties below it.`, READINGS);
    return void reading.notes.add(noteOn('it counts the members and ties below it'));
  }
  // A data frame numbers its columns. A list whose ids go on from 2 more likely starts with an edge.
  const isList = table.delimiter === BLANKS;
  const numbersColumns =
    cells[0] === '0' && countsUp(cells) && !(isList && builder.ids.hasNumber(2));
  if (!(isUnsure || numbersColumns) || !standsAlone(builder)) return;
  if ((numbersColumns || !isList) && builder.ids.size < 2 * builder.edges.length)
    throw new Ambiguity(`${text} could be a header, as neither name comes up again.`, READINGS);
  reading.notes.add(noteOn('it is a header'));
}

/** The first row's two ids were the first to be given slots. */
function standsAlone(builder: NetworkBuilder): boolean {
  const [asSource, asTarget] = builder.countEnds();
  return asSource[0] + asTarget[0] === 1 && asSource[1] + asTarget[1] === 1;
}

/** `vertices edges` in either order, or `rows columns entries` as above a matrix. */
function countsTheRest(cells: string[], builder: NetworkBuilder, reading: Reading): boolean {
  if (cells.length > 3 || !cells.every((cell) => /^\d+$/.test(cell))) return false;
  const { ids, edges, selfLoops } = builder;
  const counts = cells.map(Number);
  const rows = edges.length + selfLoops + reading.skippedRows - 1;
  const edgesAt = counts.findLastIndex(
    (count) => count > 0 && (count === rows || 2 * count === rows),
  );
  if (edgesAt < 0 || (counts.length === 3 && edgesAt < 2 && counts[2] > 1)) return false;
  const vertices = Math.max(...counts.slice(0, 2).filter((_, at) => at !== edgesAt));
  const others = ids.numbers.subarray(new Set(counts.slice(0, 2)).size, ids.size);
  const highest = others.reduce((most, id) => Math.max(most, id), 0);
  return (
    others.length <= vertices &&
    (highest <= vertices ? vertices <= 2 * others.length + 2 : others.length === vertices)
  );
}
