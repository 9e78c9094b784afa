import { InputError } from '../../../src-shared/errors';
import type { MemberTable } from './member-table';

/** One id a line, exactly as it is, for scripts. */
export function* writeIds(table: MemberTable): Generator<string> {
  for (const { fields } of table.rows) {
    const id = String(fields.id);
    if (/[\r\n]/.test(id)) {
      throw new InputError(
        `The id ${JSON.stringify(id)} has a line break, which a .txt list cannot hold. Export as .csv.`,
      );
    }
    yield `${id}\n`;
  }
}
