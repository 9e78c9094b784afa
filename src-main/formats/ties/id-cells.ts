/** From a cell to the members that it names: one as a rule, but sometimes several. */
import { option } from '../../../src-shared/options/mentions';
import { mailboxOf } from '../basics/alike';
import { shareOf, unquoted } from '../basics/cells';
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { delimiterNamed } from '../records/delimiter';

const LIST = /^(?:[[{](.*)[\]}]|c\((.*)\))$/s;
const QUOTED_ITEM = /'([^']*)'|"([^"]*)"/g;
/** Up to the comma after an address. One before it belongs to a name, as in `Oak, Ana <ana@example.org>`. */
const RECIPIENT = /(?:"[^"]*"|[^@;"])*(?:@(?:\([^()]*\)|[^,;])*)?/g;
/** Exchange writes what became of the mail after each address. */
const DELIVERY_STATUS = /(?<=@[\w.-]+)##[^;]*/g;

export class IdCells {
  /** Whether `idsIn` can give anything but the cell itself. */
  readonly splits: boolean;
  private readonly splitsAll: boolean;
  private readonly holdsAddresses: boolean;
  private readonly separator: string | undefined;

  /** `columns` holds the sample's filled cells, for each column of ids. */
  constructor(columns: string[][], { options: { split }, notes }: Reading, holdsLists = false) {
    const cells = columns.flat();
    // Where all columns are in brackets, the brackets are part of the ids.
    const listed = columns
      .map((own) => own.filter(isList))
      .filter(
        (own, at) =>
          own.length > 0 &&
          (own.length > columns[at].length / 2 || own.some((cell) => /^\[["\d].*,/.test(cell))),
      );
    const isBracketed = listed.length > 0 && listed.length < columns.length;
    this.separator = split ? delimiterNamed(split) : undefined;
    this.splitsAll = holdsLists || Boolean(split);
    this.holdsAddresses =
      shareOf(cells, (cell) => /\S@\S/.test(cell)) > 0.5 && /^[,;]?$/.test(this.separator ?? '');
    const isOfSeveral = (cell: string): boolean =>
      !mailboxOf(cell.replace(/##.*/, '@')) && recipientsIn(cell).some(mailboxOf);
    const addressed = this.holdsAddresses ? cells.find(isOfSeveral) : undefined;
    const several = isBracketed ? listed[0][0] : addressed;
    this.splits = split !== '' && (this.splitsAll || several !== undefined);
    if (this.splits && several !== undefined && !this.splitsAll)
      notes.add(
        `Cells such as ${quote(several)} were read as lists of members. If each is one id, use ${option('split', '')}.`,
      );
  }

  idsIn(cell: string): string[] {
    let ids = [cell];
    if (this.splits && this.holdsAddresses && !isList(cell)) ids = recipientsIn(cell);
    else if (this.splits && (this.splitsAll || isList(cell))) ids = itemsOf(cell, this.separator);
    return ids.filter((id) => id !== '');
  }
}

/** `[deleted]` is a word in brackets, and no list of one. */
function isList(cell: string): boolean {
  return LIST.test(cell) && !/^\[(deleted|removed)\]$/i.test(cell);
}

function recipientsIn(cell: string): string[] {
  const found = cell.replace(DELIVERY_STATUS, '').match(RECIPIENT) ?? [];
  return found.map((recipient) => recipient.replace(/^[\s,]+/, '').trim());
}

/** `b|c` by the separator given; else `b, c`, `b;c`, `[2 3]` or `['b', 'c']`. */
function itemsOf(cell: string, separator: string | undefined): string[] {
  const list = isList(cell) ? (LIST.exec(cell) as (string | undefined)[]) : null;
  const inside = list ? (list[1] ?? list[2] ?? '') : cell;
  if (list && /^\s*['"]/.test(inside)) {
    return [...inside.matchAll(QUOTED_ITEM)].map(([item]) => item.slice(1, -1).trim());
  }
  const between = separator ?? (/^[\d\s]+$/.test(inside) ? /\s+/ : /[,;|]/);
  return inside.split(between).map(unquoted);
}
