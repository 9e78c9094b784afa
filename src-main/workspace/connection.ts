import type Database from 'better-sqlite3';
import type * as z from 'zod';
import { explainingFaults, faultOf, WorkspaceError, type Fault } from './errors';
import type { Sqlite } from './sqlite';

export type Topic = 'graphs' | 'runs' | 'consents';

const WAL_LIMIT_BYTES = 8 * 2 ** 20;
const WAL_RETRY_MS = 10;

/** One connection to a workspace: cached statements, transactions, and errors in the user's words. */
export class Connection {
  /** The backup that was made on opening it. */
  backup: string | null = null;
  /** Why it takes no write, where that was found on opening it. */
  refusal: Fault | null = null;
  /** SQLite's name for the file at `path`, which is only attached to a migrated copy. */
  fileSchema: 'main' | 'original' = 'main';
  private readonly statements = new Map<string, Database.Statement>();
  private inWalMode = false;

  constructor(
    readonly path: string,
    private readonly sqlite: Sqlite,
    private readonly patienceMs: number,
  ) {
    this.exec(`
      PRAGMA trusted_schema = OFF;
      PRAGMA cell_size_check = ON;
      PRAGMA foreign_keys = ON;
      PRAGMA secure_delete = ON;
      PRAGMA synchronous = FULL;
      PRAGMA checkpoint_fullfsync = ON;
      PRAGMA journal_size_limit = ${WAL_LIMIT_BYTES};`);
  }

  get isOpen(): boolean {
    return this.sqlite.open;
  }

  exec(script: string): void {
    explainingFaults(this.path, () => this.sqlite.exec(script));
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.using(sql, (statement) => statement.pluck(false).all(...values) as Row[]);
  }

  one<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.all<Row>(sql, ...values).at(0);
  }

  /** The first column of each row. */
  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.using(sql, (statement) => statement.pluck().all(...values) as Value[]);
  }

  /** Returns how many rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.using(sql, (statement) => statement.run(...values).changes);
  }

  /** Returns the new row's id. */
  insert(table: string, row: Record<string, unknown>): number {
    const names = Object.keys(row);
    const sql = `INSERT INTO ${table} (${names.join()}) VALUES (${names.map(() => '?').join()})`;
    return this.using(sql, (statement) =>
      Number(statement.run(Object.values(row)).lastInsertRowid),
    );
  }

  /** Sets columns of the rows that have the values in `where`. Returns how many there were. */
  update(table: string, values: object, where: object): number {
    const equations = (row: object): string[] => Object.keys(row).map((name) => `${name} = ?`);
    const sql = `UPDATE ${table} SET ${equations(values).join()} WHERE ${equations(where).join(' AND ')}`;
    return this.run(sql, Object.values(values), Object.values(where));
  }

  /** A transaction that takes the write lock at once, so it waits its turn instead of failing midway. */
  write<Result>(work: () => Result): Result {
    if (this.refusal) throw new WorkspaceError(this.refusal, this.path);
    return explainingFaults(this.path, () => {
      this.enterWalMode();
      return this.sqlite.transaction(work).immediate();
    });
  }

  /** A write that people should see: it moves the topic's revision, which every process can watch. */
  change<Result>(topic: Topic, work: () => Result): Result {
    return this.write(() => {
      this.run('UPDATE revisions SET revision = revision + 1 WHERE topic = ?', topic);
      return work();
    });
  }

  revision(topic: Topic): number {
    return this.column<number>('SELECT revision FROM revisions WHERE topic = ?', topic)[0];
  }

  damaged(what: string): WorkspaceError {
    return new WorkspaceError('damaged', this.path, `Cannot read ${what}.`);
  }

  /** Stored JSON may come from anyone, so it has to pass a schema. */
  parse<Value>(schema: z.ZodType<Value>, json: string, what: string): Value {
    try {
      return schema.parse(JSON.parse(json));
    } catch {
      throw this.damaged(what);
    }
  }

  /**
   * The last connection folds the log into the file and removes it. The file stays in WAL mode: to
   * enter that again, a writer would have to wait for every reader.
   */
  close(): void {
    this.sqlite.close();
  }

  /** Put off until the first write, so that merely reading a workspace changes no byte of it. */
  private enterWalMode(): void {
    const deadline = performance.now() + this.patienceMs;
    while (!this.inWalMode) {
      try {
        this.sqlite.pragma('journal_mode = WAL');
        this.inWalMode = true;
      } catch (error) {
        // When two connections switch at once, SQLite refuses one of them without waiting.
        if (faultOf(error) !== 'locked' || performance.now() > deadline) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAL_RETRY_MS);
      }
    }
  }

  private using<Result>(sql: string, use: (statement: Database.Statement) => Result): Result {
    return explainingFaults(this.path, () => {
      const statement = this.statements.get(sql) ?? this.sqlite.prepare(sql);
      this.statements.set(sql, statement);
      return use(statement);
    });
  }
}
