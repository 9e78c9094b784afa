import type { VertexColumn } from '../../../src-shared/network';
import { LIMITS } from '../basics/limits';
import type { Reading } from '../basics/reading';
import { TextStore } from '../basics/text-store';

/** The names that labels go by, the most telling first. */
const LABEL_NAMES = [/^label$/i, /^(full[ _]?|display[ _]?)?name$/i, /name$/i, /^title$/i];

/** Named columns of text, filled cell by cell. A column that never gets a cell does not exist. */
export class Attributes {
  private readonly stores = new Map<string, TextStore>();

  constructor(private readonly reading: Reading) {}

  get names(): Iterable<string> {
    return this.stores.keys();
  }

  set(key: number, name: string, text: string): void {
    if (text !== '') this.storeOf(name)?.set(key, text);
  }

  has(key: number, name: string): boolean {
    return this.stores.get(name)?.has(key) ?? false;
  }

  get(key: number, name: string): string {
    return this.stores.get(name)?.at(key) ?? '';
  }

  /** Fixes the order of columns, and keeps those that stay empty. */
  declare(names: readonly string[]): void {
    for (const name of names) this.storeOf(name);
  }

  /** `keys` gives each vertex's key, or -1. */
  toColumns(keys: Int32Array): VertexColumn[] {
    return [...this.stores].map(([name, store]) => ({ name, cells: store.toColumn(keys) }));
  }

  private storeOf(name: string): TextStore | undefined {
    if (!this.stores.has(name)) {
      if (this.stores.size < LIMITS.columns) this.stores.set(name, new TextStore());
      else this.reading.notes.add(`Only the first ${LIMITS.columns} member attributes were kept.`);
    }
    return this.stores.get(name);
  }
}

export function likelyLabel(columns: readonly VertexColumn[]): string | null {
  const named = LABEL_NAMES.flatMap((pattern) => columns.filter(({ name }) => pattern.test(name)));
  return named.find(({ cells }) => cells.bytes.length > 0)?.name ?? null;
}
