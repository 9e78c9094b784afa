import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import type { Connection } from './connection';

/** The files that were read into a workspace. It knows only their names, since it may move without them. */
export class InputFiles {
  constructor(private readonly db: Connection) {}

  add(paths: readonly string[]): void {
    const names = paths.flatMap(namesOf);
    this.db.write(() => {
      for (const name of names) this.db.run('INSERT OR IGNORE INTO input_files VALUES (?)', name);
    });
  }

  /** Whether there is a file at the path that may be one of them. */
  mayHave(path: string): boolean {
    const fold = (name: string): string => name.normalize().toLowerCase();
    const known = this.db
      .column<string>('SELECT name FROM input_files UNION SELECT source_name FROM graphs')
      .map(fold);
    return namesOf(path).some((name) => known.includes(fold(name)));
  }
}

/** A link has two. A pipe, or a file that is not there, has none. */
function namesOf(path: string): string[] {
  try {
    return [basename(path), basename(realpathSync(path))];
  } catch {
    return [];
  }
}
