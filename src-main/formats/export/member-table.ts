/** A list of ids stands for several members, such as the anchors that a follower depends on. */
export type Cell = string | number | null | readonly string[];

export interface MemberRow {
  /** Always has an `id`. The keys are those of JSON, in camel case. */
  readonly fields: Readonly<Record<string, Cell>>;
  /** The member's cells in the vertex table. */
  readonly cells: readonly string[];
}

/** Anchors or followers, ready for any tabular format. */
export interface MemberTable {
  readonly name: 'anchors' | 'followers';
  /** Facts about the whole list, for the formats that have room for them. */
  readonly summary: Readonly<Record<string, string | number | null>>;
  readonly fields: readonly string[];
  /** The names of the vertex table's columns. */
  readonly columns: readonly string[];
  readonly rows: readonly MemberRow[];
}

export function headerOf(table: MemberTable): string[] {
  const fields = table.fields.map((key) => key.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`));
  return [...fields, ...distinctNames(table.columns, fields)];
}

/** A row in the order of `headerOf`, with one value a cell. */
export function flatRow(table: MemberTable, row: MemberRow): (string | number | null)[] {
  const fields = table.fields.map((key) => {
    const cell = row.fields[key];
    return typeof cell === 'object' && cell !== null ? cell.join('; ') : cell;
  });
  return [...fields, ...row.cells];
}

/** Numbers each of the user's column names that is taken, so that ours never move or change. */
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

/** `gainAdded` as `Gain added`. */
export function titleOf(field: string): string {
  return field[0].toUpperCase() + field.slice(1).replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`);
}
