/** Whom an opt-out takes in: everyone whom it may mean. */
import { createHash } from 'node:crypto';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { MatchOptions } from '../../../src-shared/imports';
import { idOf, type VertexIds } from '../../../src-shared/network';
import { mailboxOf } from '../../formats/basics/alike';
import { isNumber } from '../../formats/basics/cells';
import { LIMITS } from '../../formats/basics/limits';
import { quote } from '../../formats/basics/messages';
import {
  EXPORT_AS_TEXT,
  isLongNumber,
  isScientific,
  looksRounded,
} from '../../formats/basics/rounding';
import { areNear, stemOf } from './near-match';
import type { Roster } from './roster';
import { TextIndex } from './text-index';

/** The form of a new run asks at each keystroke, and an index takes a pass over all members. */
const INDEXES = new WeakMap<VertexIds, TextIndex>();

/** Among a graph's ids, or the cells of a column. */
export function nearMatchesIn(texts: VertexIds, text: string): Vertex[] {
  if (3 * text.length > LIMITS.idBytes) return [];
  const index = INDEXES.get(texts) ?? new TextIndex(texts, stemOf);
  INDEXES.set(texts, index);
  return index.find(stemOf(text)).filter((vertex) => areNear(idOf(texts, vertex), text));
}

/** Small numbers fit ids and labels by chance, so a number goes by `key` alone if that finds anyone. */
export function whoMayBeMeant(
  roster: Roster,
  entry: string,
  key: MatchOptions['matchBy'] = 'id',
): Vertex[] {
  const exact = roster.byId(entry);
  const byId = [
    ...(exact === undefined ? roster.roundedTo(entry) : [exact]),
    ...nearMatchesIn(roster.ids, entry),
  ];
  const names = [...roster.labels, ...roster.contacts];
  const byLabel = names.flatMap(({ cells }) => nearMatchesIn(cells, entry));
  if (mailboxOf(entry)) byLabel.push(...byId.flatMap((vertex) => otherAddressesOf(roster, vertex)));
  const [first, second] = key === 'id' ? [byId, byLabel] : [byLabel, byId];
  return [...new Set(isNumber(entry) && first.length > 0 ? first : [...first, ...second])];
}

/** In a mail archive one person may write from two addresses, or through the list, under one full name. */
function otherAddressesOf(roster: Roster, vertex: Vertex): Vertex[] {
  const name = roster.fileLabel?.cells.at(vertex) ?? '';
  return name.includes(' ') ? roster.byFileLabel(name) : [];
}

/** One long id in ten ends in a zero anyway, so zeros are damning only where all have them. */
export function refuseRounded(entries: readonly string[], roster: Roster): void {
  const isUnknown = (entry: string): boolean => !roster.knows(entry, {});
  const long = entries.filter(isLongNumber);
  const rounded =
    entries.filter(isScientific).find(isUnknown) ??
    (long.every(looksRounded)
      ? long.filter(isUnknown).find((entry) => roster.roundedTo(entry).length > 0)
      : undefined);
  if (rounded === undefined) return;
  throw new InputError(
    `A spreadsheet has rounded ids such as ${quote(rounded)}, so who opted out cannot be told. ${EXPORT_AS_TEXT}`,
  );
}

/** Lets a name be known again without keeping it. */
export function digestOf(name: string): string {
  return createHash('sha256').update(stemOf(name)).digest('hex');
}
