/** What the columns beside the two ends say about whether a row is a tie at all. */
import { uniq } from 'es-toolkit';
import { parseCondition } from '../../../../src-shared/conditions';
import { numberOf } from '../../../../src-shared/numbers';
import { areFlags, isNumber, yesOrNo } from '../../basics/cells';
import { Ambiguity, atLine, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { cellAt, columnOf, type Row } from '../../records/rows';
import { findColumn, namesPlainWeight, namesWeight } from '../../table/column-names';
import type { TieTable } from '../tie-table';

/** One way in which a column can say that a row is no tie. */
export interface Denial {
  /** Undefined for a weight in a dictionary, as NetworkX writes it. */
  column: number | undefined;
  /** Goes after "rows with". */
  finding: string;
  keptBy: 'keepNegative' | 'keepZeroWeights';
  /** A number above 0 never denies. */
  isByNumber: boolean;
  denies(row: Row): boolean;
  /** Where such a row may yet be a tie, the user is asked. */
  doubt?(row: Row): Ambiguity;
}

interface Detail {
  column: number;
  /** Its words; undefined without a header. */
  name: string | undefined;
  title: string;
  cells: string[];
}

/** Those that keep the other rows, given a cell that may deny. */
type Conditions = (cell: string) => string[];

const MOST_DETAILS_JUDGED = 50;
const WEIGHT_IN_DICTIONARY = /['"]weight['"]: *([^\s,}]+)/;
/** The name of a column that answers a question. */
const asking = (words: string): RegExp =>
  new RegExp(`^((is|are|has|was|request) )?(${words})( (tie|flag))?$`);
const AFFIRMING = 'friends?|accepted|confirmed|approved|connected|mutual|follow(s|ing)';
const DENYING =
  'block(ed)?|declined|rejected|denied|refused|ignored|unfriended|unfollow(ed)?|enemy|foe|distrust';
const SAYS_TIE = asking(
  `${AFFIRMING}|friendship|tie|edge|link(ed)?|knows?|trusts?|related|adjacent|exists`,
);
const SAYS_NO_TIE = asking(DENYING);
const MAY_SAY_TIE = asking('active|valid|label');
const MAY_SAY_NO_TIE = asking('deleted|removed|pending|cancell?ed|spam');
const STATUS = /\b(status|state|relation(ship)?|type|kind)\b/;
const AFFIRMS = new RegExp(`^(${AFFIRMING}|active)$`, 'i');
const DENIES = new RegExp(`^(${DENYING}|not[ _](${AFFIRMING}))([ _-]|$)`, 'i');
/** Beside `accepted`, these too are requests that came to nothing. */
const UNANSWERED =
  /^(pending|request(ed)?|a?waiting|invited|sent|cancell?ed|withdrawn|expired|removed|deleted)([ _-]|$)/i;

/** The `taken` columns have other uses. */
export function findDenials(tied: TieTable, taken: number[], reading: Reading): Denial[] {
  const { table, names, words } = tied;
  const { header, body } = tied.layout;
  const { where = [], keepNegative, keepZeroWeights, weightColumn } = reading.options;
  const details = [...names.slice(0, MOST_DETAILS_JUDGED).keys()]
    .filter((column) => !taken.includes(column))
    .map((column): Detail => {
      const name = header ? words[column] : undefined;
      return { column, name, title: names[column], cells: columnOf(body, column) };
    });
  reading.weightsIgnored ||= details.some(({ name, cells }) =>
    name === undefined
      ? cells.some((cell) => isNumber(cell) || cell.includes('weight'))
      : namesWeight(name) && cells.length > 0,
  );
  reading.directionIgnored ||=
    table.comments.some((line) => /^\W*(directed|asym)\b/i.test(line)) ||
    details.some(({ cells }) => cells.some((cell) => /^directed$/i.test(cell)));

  const weights = findWeights(details);
  // With a condition on a column, or with its sum, the user has seen to what it means.
  const seenTo = [...where.map((text) => parseCondition(text, names).column), weightColumn ?? []]
    .flat()
    .map((name) => findColumn(names, name));
  const denials = details
    .filter(({ column }) => !keepNegative && column !== weights?.column && !seenTo.includes(column))
    // The score of a post says nothing about the tie that it makes.
    .filter(
      ({ name }) => name !== 'score' || !names.some((own) => /author|body|comment/i.test(own)),
    )
    .flatMap((detail) => denialIn(detail, where) ?? []);
  if (!weights) return denials;
  const { column, of } = weights;
  const byWeight = (finding: string, keptBy: Denial['keptBy'], sign: number): Denial => ({
    column,
    finding,
    keptBy,
    isByNumber: true,
    denies: (row) => Math.sign(of(row)) === sign,
  });
  // A column that some tool has filled with zeros says nothing.
  if (!keepZeroWeights && !(table.complete && body.every((row) => of(row) === 0)))
    denials.push(byWeight('a weight of 0', 'keepZeroWeights', 0));
  if (!keepNegative && weightColumn === undefined)
    denials.push(byWeight('a negative weight', 'keepNegative', -1));
  return denials;
}

function findWeights(details: Detail[]): { column?: number; of: (row: Row) => number } | undefined {
  const named = details.filter(({ name = '' }) => namesPlainWeight(name));
  const { column } = named.find(({ name = '' }) => /weight/.test(name)) ?? named.at(0) ?? {};
  if (column !== undefined) return { column, of: (row) => weightIn(cellAt(row, column)) };
  if (!details.some(({ cells }) => cells.some((cell) => cell.includes("'weight'"))))
    return undefined;
  return { of: ({ cells }) => weightIn(WEIGHT_IN_DICTIONARY.exec(cells.join(' '))?.[1] ?? '') };
}

function weightIn(cell: string): number {
  return isNumber(cell) ? numberOf(cell) : Number(yesOrNo(cell.normalize('NFKC')));
}

function denialIn({ column, name, title, cells }: Detail, where: string[]): Denial | undefined {
  const sure = (what: string, test: (cell: string) => boolean): Denial => ({
    column,
    finding: `${what} in ${quote(title)}`,
    keptBy: 'keepNegative',
    isByNumber: !test('1'),
    denies: (row) => test(cellAt(row, column)),
  });
  const doubtful = (test: (cell: string) => boolean, keeping: Conditions): Denial => ({
    ...sure('', test),
    doubt(row) {
      const cell = cellAt(row, column);
      const finding = `${quote(cell)} in the column ${quote(title)} may mean that the row is no tie.`;
      return new Ambiguity(atLine(row.line, finding), [
        { title: 'Such a row is no tie', options: { where: [...where, ...keeping(cell)] } },
        { title: 'Every row is a tie', options: { keepNegative: true } },
      ]);
    },
  });
  const isNo = (cell: string): boolean => yesOrNo(cell) === false;
  const isYes = (cell: string): boolean => yesOrNo(cell) === true;
  const isNegative = (cell: string): boolean => /^[-−]/.test(cell) && numberOf(cell) < 0;
  const unlike: Conditions = (cell) => [`${title} != ${cell}`];

  if (name === undefined) {
    if (column !== 2 || !cells.some((cell) => isNumber(cell) || isNo(cell))) return undefined;
    return areFlags(cells)
      ? doubtful(isNo, () => [`${title} = ${cells.find(isYes)}`])
      : doubtful(isNegative, () => [`${title} > 0`]);
  }
  const [, event = ''] = /^(.+) (at|on|date)$/.exec(name) ?? [];
  const hasCome = (cell: string): boolean => /\d/.test(cell) && !/^(0+|000[01]\b.*)$/.test(cell);
  if (SAYS_TIE.test(event) && cells.some(hasCome)) return sure('no date', (cell) => !hasCome(cell));
  if (SAYS_NO_TIE.test(event) || /^(deleted|removed)$/.test(event)) return sure('a date', hasCome);
  if (SAYS_TIE.test(name)) return sure('a no', (cell) => isNo(cell) || isNegative(cell));
  if (SAYS_NO_TIE.test(name)) return sure('a yes', isYes);
  if (MAY_SAY_TIE.test(name) && areFlags(cells)) return doubtful(isNo, unlike);
  if (MAY_SAY_NO_TIE.test(name)) return doubtful(isYes, unlike);
  if (/\b(rating|stars|trust|sign)\b/.test(name)) return sure('a negative number', isNegative);
  if (/\b(score|vote|sentiment|polarity)\b/.test(name))
    return doubtful(isNegative, () => [`${title} >= 0`]);
  if (!STATUS.test(name)) return undefined;
  const isDenied = (cell: string): boolean => DENIES.test(cell);
  const isUnanswered = (cell: string): boolean => isDenied(cell) || UNANSWERED.test(cell);
  return cells.some((cell) => AFFIRMS.test(cell))
    ? sure('a status such as "blocked" or "pending"', isUnanswered)
    : doubtful(isDenied, (cell) => uniq([cell, ...cells.filter(isDenied)]).flatMap(unlike));
}
