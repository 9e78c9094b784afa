/** Why entries that match nobody may yet mean somebody. */
import { countOf } from '../../../src-shared/amounts';
import type { Vertex } from '../../../src-shared/graph';
import type { MatchOptions } from '../../../src-shared/imports';
import { option } from '../../../src-shared/options/mentions';
import { quote } from '../../formats/basics/messages';
import { EXPORT_AS_TEXT, looksRounded } from '../../formats/basics/rounding';
import { caselessIdentityOf, type Roster } from './roster';

interface Miss {
  entry: string;
  vertices: Vertex[];
}

/** In whole sentences. */
export function explainMisses(
  entries: readonly string[],
  roster: Roster,
  { keepAlike }: MatchOptions,
): string[] {
  const missesBy = (find: (entry: string) => Vertex[]): Miss[] =>
    entries
      .map((entry) => ({ entry, vertices: find(entry) }))
      .filter(({ vertices }) => vertices.length > 0);
  const findings: string[] = [];
  const add = (misses: Miss[], describe: (count: string, first: Miss) => string): void => {
    if (misses.length > 0)
      findings.push(describe(countOf(misses.length, 'entry', 'entries'), misses[0]));
  };

  const [difference, cure] = keepAlike
    ? ['their spelling', `leave out ${option('keepAlike')}`]
    : ['letter case', `use ${option('mergeAlike')}`];
  add(
    missesBy((entry) => roster.lookingLike(entry)),
    (count, first) =>
      `${count} would match but for ${difference}, as ${quote(first.entry)} and ${quote(spellingOf(first, roster))}. To match them, ${cure}.`,
  );
  const rounded = entries.filter(looksRounded);
  add(
    rounded.map((entry) => ({ entry, vertices: roster.roundedTo(entry) })),
    (count, { entry, vertices }) =>
      `${count} seem${rounded.length === 1 ? 's' : ''} to have been rounded by a spreadsheet, as ${quote(entry)}${vertices.length > 0 ? ` from ${quote(roster.idOf(vertices[0]))}` : ''}. ${EXPORT_AS_TEXT}`,
  );
  add(
    missesBy((entry) =>
      /^\d{1,15}$/.test(entry)
        ? roster.numberedWithin(0, entry).filter((vertex) => roster.idOf(vertex) !== entry)
        : [],
    ),
    (count, { entry, vertices }) =>
      `${count} would match but for leading zeros, which a spreadsheet drops, as ${quote(entry)} and ${quote(roster.idOf(vertices[0]))}. ${EXPORT_AS_TEXT}`,
  );
  return findings;
}

/** The id or label that an entry looks like. */
function spellingOf({ entry, vertices: [vertex] }: Miss, roster: Roster): string {
  const spellings = [roster.idOf(vertex), ...roster.labels.map(({ cells }) => cells.at(vertex))];
  const key = caselessIdentityOf(entry);
  return spellings.find((spelling) => caselessIdentityOf(spelling) === key) ?? spellings[0];
}
