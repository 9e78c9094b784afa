/** Tables that would pass for edges, and are refused unless the user names the ends. */
import { InputError } from '../../../../src-shared/errors';
import { NotANetwork, quote } from '../../basics/messages';
import { isNumber, overlap, shareOf } from '../../basics/cells';
import {
  namesGroup,
  namesIds,
  namesLabel,
  namesMember,
  namesPerson,
  namesTrait,
  namesWeight,
} from '../../table/column-names';
import { areOfOneKind, mayHoldIds, type ColumnProfile, type PairProfile } from '../../table/column-profile';
import type { Layout } from '../../table/header';

const NAME_THE_ENDS = 'name the two ends with --source-column and --target-column';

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
      (key) =>
        key !== column &&
        overlap(key.cells, column.cells) > 0 &&
        key.cells.join() !== column.cells.join(),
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
    'This looks like a table of members, one in each row. A table of vertices is no network: open ' +
      `the edges, and join it with --vertices. If it does hold edges, ${NAME_THE_ENDS}.`,
  );
}

/** Dates, flags and amounts are ids only where the other end draws on them. */
export function refuseNonMembers({ columns, shared }: PairProfile, names: string[]): void {
  for (const { cells } of columns) refuseOpenBrackets(cells);
  const odd = columns.find(
    ({ name, holds, cells }) =>
      /^(dates|flags)$/.test(holds) ||
      (holds === 'fractions' && cells.length > 2) ||
      (namesWeight(name) && !namesMember(name) && cells.some(isNumber)),
  );
  if (!odd || shared > 0) return;
  const content = mayHoldIds(odd) ? 'amounts' : odd.holds;
  throw new InputError(
    `The column ${quote(names[odd.index])} holds ${content} such as ${quote(odd.cells[0])}, and not members, so ` +
      `this is no list of edges. If it is, ${NAME_THE_ENDS}.`,
  );
}

export function refuseOpenBrackets(cells: string[]): void {
  const isOpen = (cell: string): boolean => /[([{]/.test(cell) !== /[)\]}]/.test(cell);
  if (shareOf(cells, isOpen) <= 0.5) return;
  throw new InputError(
    `Cells such as ${quote(cells.find(isOpen) ?? '')} are parts of something in brackets. Put quotes around ` +
      'each id that holds the delimiter, or save the edges with tabs between them.',
  );
}
