/** Tables that would pass for edges, and are refused unless the user names the ends. */
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { isNumber, overlap, shareOf } from '../../basics/cells';
import { Ambiguity, NotANetwork, quote } from '../../basics/messages';
import { cellAt } from '../../records/rows';
import {
  findEndColumns,
  namesGroup,
  namesIds,
  namesLabel,
  namesMember,
  namesPerson,
  namesTrait,
  namesWeight,
  phraseOf,
  wordsOf,
} from '../../table/column-names';
import {
  areOfOneKind,
  mayHoldIds,
  type ColumnProfile,
  type PairProfile,
} from '../../table/column-profile';
import type { Layout } from '../../table/header';

const NAME_THE_ENDS = `name the two ends with ${option('sourceColumn')} and ${option('targetColumn')}`;

const NAMES_TEXT = /\b(body|(self)?text|content)$/;
const KIND_OF_NAME =
  /^(id|full|display|screen|(nick|first|last|sur)(name)?|given|family|name|login|handle|email)$/;
const NAMES_ROWS = /^((message|msg|post|comment|tweet|event|row) )?id$/;

/** A row for each id, with traits beside it, and no column that points to other rows. */
export function refuseMemberTable(
  { header, body }: Layout,
  columns: ColumnProfile[],
  likeliest: PairProfile,
): void {
  const named = columns.filter(({ name, holds }) => name !== '' && holds !== 'nothing');
  const isKey = ({ name, distinct }: ColumnProfile): boolean =>
    distinct === body.length && (namesIds(name) || namesLabel(name));
  const keys = named.filter(isKey);
  if (!header || !named.slice(0, 2).some(isKey)) return;

  const pointsAtRows = (column: ColumnProfile): boolean =>
    (column.holds === 'words' || namesPerson(column.name) || namesIds(column.name)) &&
    keys.some(
      ({ cells }) => overlap(cells, column.cells) > 0 && cells.join() !== column.cells.join(),
    );
  if (named.some(pointsAtRows)) return;
  const isLabelled = named.some((column) => column !== keys[0] && namesLabel(column.name));
  const [, partner] = likeliest.columns;
  const arePeople = likeliest.columns.every(({ name }) => namesPerson(name) || namesIds(name));
  if (arePeople && areOfOneKind(likeliest) && !namesTrait(partner.name)) return;
  if (!isLabelled) {
    const traits = named.filter((column) => column !== keys[0] && namesTrait(column.name));
    const isMembership = namesGroup(partner.name) && traits.length === 0;
    if (isMembership || (likeliest.shared > 0 && !namesTrait(partner.name))) return;
    if (traits.length === 0 && named.length < 4) return;
  }
  throw new NotANetwork(
    'This looks like a table of members, one in each row. That is no network: open ' +
      `the ties, and join it with ${option('vertices')}. If it does hold ties, ${NAME_THE_ENDS}.`,
  );
}

/** Which of the two columns, if either, holds groups that the other's members belong to. */
export function groupIn({ columns }: PairProfile): number | undefined {
  const isGroup = ({ name }: ColumnProfile): boolean => namesGroup(name) && !namesPerson(name);
  const isMember = ({ name, isCounter }: ColumnProfile): boolean =>
    (namesPerson(name) || /^(e-?mail|name)$/i.test(name) || (/^id$/i.test(name) && !isCounter)) &&
    !namesGroup(name);
  return [0, 1].find((end) => isGroup(columns[end]) && isMember(columns[1 - end]));
}

/** Members and groups may share their numbers, and then only the header tells them apart. */
function refuseGroups(pair: PairProfile): void {
  const end = groupIn(pair);
  if (end === undefined) return;
  const [targetColumn, sourceColumn] = [end, 1 - end].map((at) => pair.columns[at].name);
  throw new Ambiguity(`The column ${quote(targetColumn)} seems to hold groups.`, [
    { title: 'Members who share a group are tied', options: { groups: true } },
    { title: 'The groups are members too', options: { sourceColumn, targetColumn } },
  ]);
}

/** An id beside its own name would give a tie for each member. */
function refuseTwoNames({ header, body }: Layout, pair: PairProfile): void {
  const [a, b] = pair.columns;
  const stemOf = ({ name }: ColumnProfile): string =>
    wordsOf(name.replace(/(?<=user)name/i, ''))
      .filter((word) => !KIND_OF_NAME.test(word))
      .join(' ');
  const pairs = new Set(body.map((row) => `${cellAt(row, a.index)}\n${cellAt(row, b.index)}`)).size;
  const isOneToOne =
    pairs === a.distinct && pairs === b.distinct && pairs < body.length && !areOfOneKind(pair);
  if (pair.shared > 0 || !(isOneToOne || (header && stemOf(a) === stemOf(b)))) return;
  const [first, second] = [a, b].map(({ name, index }) => quote(name || `${index + 1}`));
  throw noTies(`The columns ${first} and ${second} name the same member in two ways`);
}

/** The id of a message beside its author would give a tie for each message. */
function refuseRowIds({ header, body }: Layout, { columns, shared }: PairProfile): void {
  const ofRows = columns.find(
    ({ name, distinct }) => distinct === body.length && NAMES_ROWS.test(phraseOf(name)),
  );
  const standsAlone = shared === 0 && !namesGroup(columns[1].name) && (header?.length ?? 0) > 2;
  if (ofRows && (ofRows.name.length > 2 || standsAlone))
    throw noTies(`The column ${quote(ofRows.name)} holds each row's own id, and no member`);
}

function noTies(finding: string): InputError {
  return new InputError(
    `${finding}, so this table has no ties. If it has, ${NAME_THE_ENDS}. For replies, give ${option('authorColumn')}, ${option('messageColumn')} and ${option('parentColumn')}.`,
  );
}

/** Dates, flags and amounts are ids only where the other end draws on them. */
export function refuseNonMembers(layout: Layout, pair: PairProfile, names: string[]): void {
  const { columns, shared } = pair;
  for (const { cells } of columns) refuseOpenBrackets(cells);
  refuseGroups(pair);
  if (shared <= 0.5 && !findEndColumns(columns.map(({ name }) => name))) {
    refuseTwoNames(layout, pair);
    refuseRowIds(layout, pair);
  }
  const text = columns.find(({ name }) => NAMES_TEXT.test(phraseOf(name)));
  if (text) throw noTies(`The column ${quote(text.name)} holds messages, and not members`);
  const odd = columns.find(
    ({ name, holds, cells }) =>
      /^(dates|flags)$/.test(holds) ||
      (holds === 'fractions' && cells.length > 2) ||
      (namesWeight(name) && !namesMember(name) && cells.some(isNumber)),
  );
  if (!odd || shared > 0) return;
  const content = mayHoldIds(odd) ? 'amounts' : odd.holds;
  const example = `${content} such as ${quote(odd.cells[0])}`;
  throw noTies(`The column ${quote(names[odd.index])} holds ${example}, and not members`);
}

export function refuseOpenBrackets(cells: string[]): void {
  const isOpen = (cell: string): boolean => /[([{]/.test(cell) !== /[)\]}]/.test(cell);
  if (shareOf(cells, isOpen) <= 0.5) return;
  throw new InputError(
    `Cells such as ${quote(cells.find(isOpen) ?? '')} are parts of something in brackets. Put quotes around ` +
      'each id that holds the delimiter, or save the ties with tabs between them.',
  );
}
