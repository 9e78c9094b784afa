/** A list of ids stands for several members, such as the anchors that a follower depends on. */
export type Cell = string | number | null | readonly string[];

export interface MemberRow {
  /** Always has an `id`. The keys are those of JSON, in camel case. */
  readonly fields: Readonly<Record<string, Cell>>;
  /** The member's cells in the vertex table. */
  readonly cells: readonly string[];
}

type Fact = string | number | null;

/** Anchors, followers or other members, ready for any tabular format. */
export interface MemberTable {
  readonly name: 'anchors' | 'followers' | 'members';
  /** Facts about the whole list, for the formats that have room for them. */
  readonly summary: Readonly<Record<string, Fact | Record<'low' | 'high', number>>>;
  readonly fields: readonly string[];
  /** The names of the vertex table's columns. */
  readonly columns: readonly string[];
  /** Fields that came after a release. They follow those columns, so that none moves or is renamed. */
  readonly lastFields: readonly string[];
  readonly rows: readonly MemberRow[];
}

export function headerOf(table: MemberTable): string[] {
  const nameOf = (key: string): string => key.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);
  const fields = table.fields.map(nameOf);
  return [...fields, ...distinctNames([...table.columns, ...table.lastFields.map(nameOf)], fields)];
}

/** A row in the order of `headerOf`, with one value a cell. */
export function flatRow(table: MemberTable, row: MemberRow): (string | number | null)[] {
  const flat = (key: string): string | number | null => {
    const cell = row.fields[key];
    return typeof cell === 'object' && cell !== null ? cell.join('; ') : cell;
  };
  return [...table.fields.map(flat), ...row.cells, ...table.lastFields.map(flat)];
}

/** With a range as two facts: `keptLow` and `keptHigh`. */
export function flatSummary({ summary }: MemberTable): [name: string, fact: Fact][] {
  return Object.entries(summary).flatMap(([name, fact]): [string, Fact][] =>
    typeof fact === 'object' && fact !== null
      ? [
          [`${name}Low`, fact.low],
          [`${name}High`, fact.high],
        ]
      : [[name, fact]],
  );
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

/** `gainAdded` as `Gain added`. */
export function titleOf(field: string): string {
  return field[0].toUpperCase() + field.slice(1).replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`);
}
