/** A call list that has come back, with its answer column filled in. */
import { countOf, someOf } from '../../../src-shared/amounts';
import type { Mark } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import type { ListOptions } from '../../../src-shared/imports';
import type { Members } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { quote, quoteAll } from '../../formats/basics/messages';
import { Reading } from '../../formats/basics/reading';
import { fileNameOf } from '../../formats/bytes/file';
import { onlyFileIn } from '../../formats/bytes/parts';
import { openSource } from '../../formats/bytes/source';
import { cellAt, forEachRow, type Table } from '../../formats/records/rows';
import { findColumn, phraseOf } from '../../formats/table/column-names';
import { withoutFooter } from '../../formats/table/footers';
import { findIdLayout, idInExportedCell, type IsVertex } from '../../formats/table/id-column';
import { findLabelColumn, refuseRivalColumns } from '../members/key-columns';
import { Matcher, type Entry } from '../members/matcher';
import { explainMisses } from '../members/near-misses';
import { tableOfMembers } from '../members/open-member-table';
import { Roster } from '../members/roster';
import { markIn } from './answer-words';

export interface AnswerOptions extends Omit<ListOptions, 'saysNo'> {
  answerColumn?: string;
  /** The refusals of people who are not in the graph are taken too. */
  allowUnmatched?: boolean;
}

export interface AnswerTable {
  /** By id. */
  marks: Map<string, Mark>;
  notes: string[];
}

interface AnswerRow extends Entry {
  line: number;
  cell: string;
}

/** By rank: a table with an `answer` may well have a `status` that means something else. */
const ANSWER_NAMES = [
  /^answers?$/,
  /^(response|reply|decision|accepted|antwort|réponse|respuesta)$/,
  /^(call )?(result|outcome|status)$/,
];

export function readAnswerTable(
  path: string,
  members: Members,
  options: AnswerOptions = {},
): Promise<AnswerTable> {
  const reading = new Reading({ entry: options.entry });
  reading.encodingOption = null;
  const roster = new Roster(members);
  const isVertex: IsVertex = (text) => roster.knows(text, options);
  return reading.run(fileNameOf(path), async () => {
    const source = await onlyFileIn(await openSource(path, reading), reading);
    const table = await tableOfMembers(source, isVertex, { idColumn: options.idColumn }, reading);
    const rows = await rowsIn(withoutFooter(table, reading, isVertex), roster, isVertex, options);
    const answered = rows.filter(({ cell }) => markIn(cell) !== null);
    refuseUnclear(answered);
    const matcher = new Matcher(roster, rows, options, roster.labels, reading);
    const marks = marksIn(answered, matcher, roster, options);
    matcher.checkLabels({ mayDiffer: false });
    return { marks, notes: [...reading.notes].filter((note) => !/^Of the workbook/.test(note)) };
  });
}

async function rowsIn(
  table: Table,
  roster: Roster,
  isVertex: IsVertex,
  { idColumn, answerColumn }: AnswerOptions,
): Promise<AnswerRow[]> {
  const layout = findIdLayout(table, isVertex, { idColumn });
  refuseRivalColumns(layout, 'listColumn');
  const answers = answerColumnIn(layout.header, answerColumn);
  const labels = findLabelColumn(layout, roster.labels);
  const rows: AnswerRow[] = [];
  await forEachRow(table, layout.firstLine, (row) => {
    const [id, label] = [cellAt(row, layout.idColumn), labels < 0 ? '' : cellAt(row, labels)];
    const text = idInExportedCell(id, isVertex);
    const cell = cellAt(row, answers);
    // Pages that were pasted together repeat the header.
    if (cell !== layout.header?.[answers])
      rows.push({ line: row.line, text: text || label, label, cell });
  });
  return rows;
}

function answerColumnIn(header: readonly string[] | null, wanted?: string): number {
  if (wanted !== undefined) return findColumn(header ?? ['1', '2', '3'], wanted);
  if (header === null)
    throw new InputError(
      'It has no header. Name the columns in its first row, one of them "answer".',
    );
  const fitting = ANSWER_NAMES.map((pattern) =>
    header.filter((name) => pattern.test(phraseOf(name))),
  ).find((names) => names.length > 0);
  if (fitting?.length === 1) return header.indexOf(fitting[0]);
  const finding = fitting
    ? `The columns ${quoteAll(fitting)} could each hold the answers.`
    : `No column is called "answer". It has ${quoteAll(header)}.`;
  throw new InputError(`${finding} Name the right one with ${option('answerColumn')}.`);
}

function refuseUnclear(rows: readonly AnswerRow[]): void {
  const unclear = rows.filter(({ cell }) => markIn(cell) === undefined);
  if (unclear.length === 0) return;
  const cited = someOf(unclear.map(({ line, cell }) => `${quote(cell)} in line ${line}`));
  throw new InputError(
    `${countOf(unclear.length, 'answer is', 'answers are')} unclear: ${cited}. Write yes, no or contacted, or leave the cell empty.`,
  );
}

function marksIn(
  rows: readonly AnswerRow[],
  matcher: Matcher,
  roster: Roster,
  options: AnswerOptions,
): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  const unmatched: AnswerRow[] = [];
  for (const row of rows) {
    const [named, mark] = [matcher.find(row), markIn(row.cell) as Mark];
    const isStranger = named.length === 0 && row.text !== '' && mark === 'declined';
    if (named.length !== 1 && !(isStranger && options.allowUnmatched)) {
      unmatched.push(row);
      continue;
    }
    const id = isStranger ? row.text : roster.idOf(named[0]);
    const earlier = marks.get(id) ?? 'contacted';
    if (earlier === 'contacted') marks.set(id, mark);
    else if (mark !== 'contacted' && mark !== earlier)
      throw new InputError(
        `${quote(id)} has both a yes and a no, the second in line ${row.line}. Delete the row that is wrong.`,
      );
  }
  if (unmatched.length === 0) return marks;
  const cited = someOf(unmatched.map(({ line, text }) => `${quote(text)} in line ${line}`));
  const findings = explainMisses(
    unmatched.map(({ text }) => text),
    roster,
    options,
  );
  throw new InputError(
    [
      `${countOf(unmatched.length, 'answer fits', 'answers fit')} no one member: ${cited}.`,
      ...findings,
      'Correct the ids.',
    ].join(' '),
  );
}
