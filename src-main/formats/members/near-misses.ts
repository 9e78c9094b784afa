/** Why entries that match nobody may yet mean somebody. */
import { countOf } from '../../../src-shared/amounts';
import type { Vertex } from '../../../src-shared/graph';
import { differenceBetween, likenessOf } from '../alike';
import { quote } from '../messages';
import type { Roster } from './roster';

export interface Finding {
  text: string;
  /** The members who may be meant. */
  vertices: Vertex[];
}

interface Miss {
  entry: string;
  vertices: Vertex[];
}

const DIGITS_IN_A_SPREADSHEET = 15;
const IN_SCIENTIFIC_FORM = /^\d(?:[.,](\d+))?E\+?(\d\d)$/i;
const EXPORT_AS_TEXT = 'Export the list again, with its ids as text.';

export function explainMisses(entries: readonly string[], roster: Roster): Finding[] {
  const missesBy = (find: (entry: string) => Vertex[]): Miss[] =>
    entries
      .map((entry) => ({ entry, vertices: find(entry) }))
      .filter(({ vertices }) => vertices.length > 0);
  const numbered = new NumberedMembers(roster);
  const findings: Finding[] = [];
  const add = (misses: Miss[], describe: (count: string, first: Miss) => string): void => {
    if (misses.length === 0) return;
    const text = describe(countOf(misses.length, 'entry', 'entries'), misses[0]);
    findings.push({ text, vertices: misses.flatMap(({ vertices }) => vertices) });
  };

  const alike = missesBy((entry) => roster.lookingLike(entry));
  const differences = alike.map((miss) => differenceBetween(miss.entry, spellingOf(miss, roster)));
  for (const difference of new Set(differences)) {
    add(
      alike.filter((_, at) => differences[at] === difference),
      (count, first) =>
        `${count} would match but for ${difference}, as ${quote(first.entry)} and ${quote(spellingOf(first, roster))}. To match them, use --merge-alike.`,
    );
  }
  const rounded = entries.filter((entry) => roundingOf(entry) > 0);
  add(
    rounded.map((entry) => ({ entry, vertices: numbered.within(roundingOf(entry), entry) })),
    (count, { entry, vertices }) =>
      `${count} seem${rounded.length === 1 ? 's' : ''} to have been rounded by a spreadsheet, as ${quote(entry)}${vertices.length > 0 ? ` from ${quote(roster.idOf(vertices[0]))}` : ''}. ${EXPORT_AS_TEXT}`,
  );
  add(
    missesBy((entry) =>
      /^\d{1,15}$/.test(entry)
        ? numbered.within(0, entry).filter((vertex) => roster.idOf(vertex) !== entry)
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
  return spellings.find((spelling) => likenessOf(spelling) === likenessOf(entry)) ?? spellings[0];
}

/** How far a number may be from the id that it was rounded from; 0 if it does not look rounded. */
function roundingOf(entry: string): number {
  const scientific = IN_SCIENTIFIC_FORM.exec(entry) as (string | undefined)[] | null;
  if (scientific) return 10 ** (Number(scientific[2]) - (scientific[1]?.length ?? 0));
  const lost = entry.length - DIGITS_IN_A_SPREADSHEET;
  const zeros = Math.max(1, Math.min(lost, entry.length - 17));
  return lost > 0 && /^\d+$/.test(entry) && entry.endsWith('0'.repeat(zeros)) ? 10 ** lost : 0;
}

/** The ids of digits alone, which come first and ascend by value. */
class NumberedMembers {
  constructor(private readonly roster: Roster) {}

  within(distance: number, entry: string): Vertex[] {
    const value = Number(entry.replace(',', '.'));
    const vertices: Vertex[] = [];
    for (
      let vertex = this.firstFrom(value - distance);
      this.valueOf(vertex) <= value + distance;
      vertex++
    ) {
      vertices.push(vertex);
    }
    return vertices;
  }

  private firstFrom(value: number): Vertex {
    let [low, high] = [0, this.roster.ids.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.valueOf(middle) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private valueOf(vertex: Vertex): number {
    const id = vertex < this.roster.ids.length ? this.roster.idOf(vertex) : '';
    return /^\d+$/.test(id) ? Number(id) : NaN;
  }
}
