/** Ties by pair: each row names a source, and one target or several. */
import { listOf, oneOrMore } from '../../../../src-shared/imports';
import { option } from '../../../../src-shared/options/mentions';
import { mailboxOf } from '../../basics/alike';
import { quoteAll } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { Reader } from '../../graph/network-builder';
import { columnOf } from '../../records/rows';
import { findColumn, type ColumnPair } from '../../table/column-names';
import { idKindOf, rowChoiceFor, type TieTable } from '../tie-table';
import { findDenials } from './denials';
import { chooseEndColumns } from './edge-columns';
import { edgeDialect } from './edge-dialects';
import { readEdgeRows } from './edge-rows';
import { checkFirstRow } from './first-row';

const COPIES = /^b?cc( (recipient|address(es)?|e?mails?|list))?$/;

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
  const denials = findDenials(tied, [...ends, ...copies, named.timeColumn ?? -1], reading);
  const botMarks = findBotMarks(words, ends);
  const edges = { ...tied, ends, copies, botMarks, dialect, denials, choice };
  await readEdgeRows(edges, builder, reading);
  // The check goes by all the rows, and a choice may have left some out.
  if (!layout.header && reading.options.header === undefined && layout.body.length > 0 && !choice)
    checkFirstRow(tied, builder, reading);
};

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
