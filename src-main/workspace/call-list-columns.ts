import type { Connection } from './connection';

/** The columns that the analyst last chose for a call list. */
export class CallListColumns {
  constructor(private readonly db: Connection) {}

  /** Those of `names` that were not left out: the chosen in their order, and then any that were never on offer. */
  among(names: readonly string[]): string[] {
    const rows = this.db.all<{ name: string; place: number | null }>(
      'SELECT name, place FROM call_list_columns ORDER BY place',
    );
    const chosen = rows.flatMap(({ name, place }) =>
      place !== null && names.includes(name) ? name : [],
    );
    return [...chosen, ...names.filter((name) => rows.every((row) => row.name !== name))];
  }

  remember(offered: readonly string[], chosen: readonly string[]): void {
    this.db.change('runs', () => {
      for (const name of offered) {
        const place = chosen.includes(name) ? chosen.indexOf(name) : null;
        this.db.run('INSERT OR REPLACE INTO call_list_columns VALUES (?, ?)', name, place);
      }
    });
  }
}
