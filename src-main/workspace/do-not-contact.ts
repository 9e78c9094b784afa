import { isDeepStrictEqual } from 'node:util';
import { listPart, type ListPart } from '../../src-shared/api/list-part';
import { InputError } from '../../src-shared/errors';
import { covers } from '../../src-shared/filters';
import type { Connection } from './connection';

export interface StoredOptOut {
  entry: number;
  part: ListPart;
}

/** The lists and filters of those whom no run in the workspace may ask. */
export class DoNotContactList {
  constructor(private readonly db: Connection) {}

  /** Oldest first. */
  entries(): StoredOptOut[] {
    return this.db
      .all<{ id: number; part: string }>('SELECT id, part FROM do_not_contact ORDER BY id')
      .map(({ id, part }) => ({
        entry: id,
        part: this.db.parse(listPart, part, 'the do-not-contact list'),
      }));
  }

  /** A part takes the place of one that it covers, so that a file which is given each month stands once. */
  add(parts: readonly ListPart[]): void {
    for (const part of parts) {
      this.db.write(() => {
        const entries = this.entries();
        const covered = entries.find((stored) => covers(part, stored.part));
        if (covered && isDeepStrictEqual(covered.part, JSON.parse(JSON.stringify(part)))) return;
        if (covered || !entries.some((stored) => covers(stored.part, part)))
          this.put(covered?.entry ?? null, part);
      });
    }
  }

  /** A null entry is a new one. */
  put(entry: number | null, part: ListPart): void {
    // What could not be read back must not be stored.
    const json = JSON.stringify(listPart.parse(part));
    this.db.change('consents', () =>
      this.db.run('INSERT OR REPLACE INTO do_not_contact VALUES (?, ?)', entry, json),
    );
  }

  remove(entry: number): void {
    this.db.change('consents', () => {
      if (this.db.run('DELETE FROM do_not_contact WHERE id = ?', entry) === 0)
        throw new InputError(`The do-not-contact list has no entry ${entry}.`);
    });
  }
}
