import { formatMoney, type Currency } from '../../../src-shared/money';

/** A list of ids stands for several members, such as the anchors that a follower depends on. */
export type Cell = string | number | null | readonly string[];

export interface MemberRow {
  /** Always has an `id`. The keys are those of JSON, in camel case. */
  readonly fields: Readonly<Record<string, Cell>>;
  /** The member's cells in the vertex table. */
  readonly cells: readonly string[];
}

type Fact = string | number | null;

/** A fact about a whole list, in words. */
export interface Total {
  readonly title: string;
  readonly value: string | number;
  readonly unit?: string;
  readonly currency?: Currency | null;
}

/** Begins the sheet of totals, by which it is known when the workbook is read as a list. */
export const TOTALS_HEADING = 'Holdfast summary';

/** Anchors, followers or other members, ready for any tabular format. */
export interface MemberTable {
  readonly name: 'anchors' | 'followers' | 'members' | 'results';
  /** Facts about the whole list, for programs and for people. */
  readonly summary: Readonly<Record<string, Fact | Record<'low' | 'high', number>>>;
  readonly totals?: readonly Total[];
  /** Of the fields that hold money. */
  readonly currencies?: Readonly<Record<string, Currency | null | undefined>>;
  /** The names of the vertex table's columns. */
  readonly columns: readonly string[];
  /** From left to right: a field by its key, or one of those columns by its place. */
  readonly layout: readonly (string | number)[];
  readonly rows: readonly MemberRow[];
}

export function fieldsOf({ layout }: MemberTable): string[] {
  return layout.filter((place) => typeof place === 'string');
}

/** A field keeps its name wherever it stands, and a column that has the same gets a number. */
export function headerOf(table: MemberTable): string[] {
  const nameOf = (key: string): string => key.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);
  const columns = distinctNames(table.columns, fieldsOf(table).map(nameOf));
  return table.layout.map((place) => (typeof place === 'string' ? nameOf(place) : columns[place]));
}

/** The same for people to read. */
export function titlesOf({ layout, columns }: MemberTable): string[] {
  return layout.map((place) => (typeof place === 'string' ? titleOf(place) : columns[place]));
}

/** A row in the order of `headerOf`, with one value a cell. */
export function flatRow({ layout }: MemberTable, row: MemberRow): (string | number | null)[] {
  return layout.map((place) => {
    const cell = typeof place === 'string' ? row.fields[place] : row.cells[place];
    return typeof cell === 'object' && cell !== null ? cell.join('; ') : cell;
  });
}

/** The same for people to read, with the signs of money. */
export function readableRow(table: MemberTable, row: MemberRow): (string | number | null)[] {
  return flatRow(table, row).map((value, at) => {
    const currency = table.currencies?.[table.layout[at]];
    return currency && typeof value === 'number' ? formatMoney(value, currency) : value;
  });
}

/** Numbers each name that is reserved, or taken by one before it. */
export function distinctNames(names: readonly string[], reserved: readonly string[]): string[] {
  const taken = new Set(reserved.map((name) => name.toLowerCase()));
  return names.map((name) => {
    let free = name;
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${name}_${copy}`;
    taken.add(free.toLowerCase());
    return free;
  });
}

/** Whether the text is a number's only spelling, so that storing it as one loses nothing. */
export function isPlainNumber(text: string): boolean {
  return /^-?\d[\d.]{0,14}$/.test(text) && String(Number(text)) === text;
}

const TITLES: Partial<Record<string, string>> = {
  label: 'Name',
  degree: 'Ties',
  anchorCost: 'Cost',
  reason: 'Why',
};

/** `gainAdded` as `Gain added`. */
function titleOf(field: string): string {
  return (
    TITLES[field] ??
    field[0].toUpperCase() + field.slice(1).replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`)
  );
}
