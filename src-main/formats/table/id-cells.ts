/** From a cell to the members that it names: one as a rule, but sometimes several or none. */
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { shareOf, unquoted } from '../basics/cells';
import { delimiterNamed } from '../records/delimiter';

/** What a database or a spreadsheet writes for no value. Nobody is called that. */
export const SURE_MARKER = /^(\\N|<NA>|#(N\/A|NV|REF!|VALUE!|NAME\?|NULL!|NUM!|DIV\/0!))$/;
const SURE_INITIALS = '\\<#';
/** These can be real ids too. */
export const LIKELY_MARKERS = [
  'NA',
  'N/A',
  'n/a',
  'na',
  'NULL',
  'null',
  'Null',
  '(null)',
  'NaN',
  'nan',
  'None',
  'none',
  'nil',
  'undefined',
  '(blank)',
  '-',
  '.',
  '?',
  '-1',
];

const LIST = /^(?:[[{](.*)[\]}]|c\((.*)\))$/s;
const QUOTED_ITEM = /'([^']*)'|"([^"]*)"/g;

export class IdCells {
  /** Whether `idsIn` can give anything but the cell itself. */
  readonly splits: boolean;
  private readonly splitsAll: boolean;
  private readonly separator: string | undefined;
  readonly markers: ReadonlySet<string>;
  private readonly initials: string;
  private readonly markersMet = new Set<string>();

  /** `columns` holds the sample's filled cells, for each column of ids. */
  constructor(
    columns: string[][],
    private readonly reading: Reading,
    holdsLists = false,
  ) {
    const { split, missing } = reading.options;
    // Where all columns are in brackets, the brackets are part of the ids.
    const listed = columns.filter((cells) => shareOf(cells, (cell) => LIST.test(cell)) > 0.5);
    const isBracketed = listed.length > 0 && listed.length < columns.length;
    this.separator = split === undefined ? undefined : delimiterNamed(split);
    this.splitsAll = holdsLists || split !== undefined;
    this.splits = this.splitsAll || isBracketed;
    this.markers = new Set(missing ?? markersAmongNumbers(columns));
    this.initials = SURE_INITIALS + [...this.markers].map((marker) => marker.charAt(0)).join('');
    if (isBracketed && !this.splitsAll) {
      reading.notes.add(`Cells such as ${quote(listed[0][0])} were read as lists of members.`);
    }
  }

  /** Whether a cell stands for nobody, although it is filled. */
  isMarker(cell: string): boolean {
    // This is asked of every cell, and the first character rules out nearly all.
    if (!this.initials.includes(cell[0])) return false;
    const isGuessing = this.reading.options.missing === undefined;
    if (!this.markers.has(cell) && !(isGuessing && SURE_MARKER.test(cell))) return false;
    if (isGuessing && !this.markersMet.has(cell)) {
      this.markersMet.add(cell);
      this.reading.notes.add(
        `${quote(cell)} was taken to stand for nobody. If it is a member, use --missing ''.`,
      );
    }
    return true;
  }

  idsIn(cell: string): string[] {
    if (cell === '' || this.isMarker(cell)) return [];
    if (!this.splitsAll && !(this.splits && LIST.test(cell))) return [cell];
    return itemsOf(cell, this.separator).filter((id) => id !== '' && !this.isMarker(id));
  }
}

/** Among ids that are all numbers, a word such as `NULL` is none, unless both ends use it. */
function markersAmongNumbers(columns: string[][]): string[] {
  const isNumeric = (cell: string): boolean => /^\d+(\.0)?$/.test(cell);
  const cells = columns.flat();
  const fits = (cell: string): boolean =>
    isNumeric(cell) || LIKELY_MARKERS.includes(cell) || SURE_MARKER.test(cell);
  if (!cells.every(fits) || shareOf(cells, isNumeric) < 0.5) return [];
  return LIKELY_MARKERS.filter(
    (marker) => marker !== '-1' && !columns.every((column) => column.includes(marker)),
  );
}

/** `b|c` by the separator given; else `b, c`, `b;c`, `[2 3]` or `['b', 'c']`. */
function itemsOf(cell: string, separator: string | undefined): string[] {
  const list = LIST.exec(cell) as (string | undefined)[] | null;
  const inside = list ? (list[1] ?? list[2] ?? '') : cell;
  if (list && /^\s*['"]/.test(inside)) {
    return [...inside.matchAll(QUOTED_ITEM)].map(([item]) => item.slice(1, -1).trim());
  }
  const between = separator ?? (/^[\d\s]+$/.test(inside) ? /\s+/ : /[,;|]/);
  return inside.split(between).map(unquoted);
}
