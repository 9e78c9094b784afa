import { InputError } from '../../../src-shared/errors';
import type { Crowding, ImportOptions, SkippedRow } from '../../../src-shared/imports';
import type { OptionName } from '../../../src-shared/options/mentions';
import { DateOrders } from './date-orders';
import type { DatedRows } from './dated-rows';
import { Ledger } from './ledger';
import { Progress, type ReadControl } from './progress';

const SKIPPED_ROWS_LISTED = 100;

/** One reading of one file: what the user settled, and all that is found out on the way. */
export class Reading {
  readonly progress: Progress;
  readonly detected: ImportOptions = {};
  /** Where the input has several files or sheets: the one whose rows are in hand. */
  part: string | undefined;
  /** The paths of all the files that were opened. */
  readonly files = new Set<string>();
  entries: string[] = [];
  sheets: string[] = [];
  /** A table's column names and first rows, for the preview. */
  shown: { columns: string[]; rows: string[][] } | null = null;

  readonly ledger = new Ledger();
  /** Null without a time column, and where no row is to show activity. */
  dated: DatedRows | null = null;
  crowding: Crowding | null = null;
  readonly notes = new Set<string>();

  readonly skipped: SkippedRow[] = [];
  skippedRows = 0;
  directionIgnored = false;
  weightsIgnored = false;
  /** What the ids are. Where a format declares them, `NA` is a member, and `Ed` is not `ed`. */
  idKind: 'declared' | 'cells' | 'handles' | 'phones' = 'declared';
  /** Both ends of every tie come from one column. */
  isByReply = false;
  /** The format or the names of the columns say that one end of a row wrote to the other. */
  isWritten = false;
  /** The file shows that it makes no difference which end of a row comes first. */
  lacksDirection = false;
  /** The ids that the file itself marks as bots, or as no one's. */
  readonly bots = new Set<string>();
  /** The option that gives this file's encoding. A list has none. */
  encodingOption: OptionName | null = 'encoding';

  private readonly cleanups: (() => void)[] = [];

  constructor(
    /** A known export adds its time column, if a span needs one. */
    public options: ImportOptions,
    readonly control: ReadControl = {},
    readonly dateOrders = new DateOrders(options.dateOrder),
    /** Records that an earlier reading found to have fields which the first ones lack. */
    readonly lateRecords: object[] = [],
  ) {
    this.progress = new Progress(control);
  }

  skip(line: number, reason: string): void {
    if (this.skippedRows++ < SKIPPED_ROWS_LISTED)
      this.skipped.push({ line, reason: this.part ? `${reason}, in ${this.part}` : reason });
  }

  /** Registers how to release something when the reading ends, however it ends. */
  defer(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  /** Turns to one part of many. The function that it gives releases what was opened for that part. */
  enter(part: string): () => void {
    const kept = this.cleanups.length;
    this.part = part;
    return () => {
      this.part = undefined;
      this.release(kept);
    };
  }

  /** Does the work, names the file in any complaint about it, and releases what was opened. */
  async run<T>(fileName: string, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const place = this.part === undefined ? fileName : `${fileName}, in ${this.part}`;
      throw new InputError(`${place}: ${error.message}`, { cause: error });
    } finally {
      this.release(0);
    }
  }

  private release(kept: number): void {
    for (const cleanup of this.cleanups.splice(kept).reverse()) cleanup();
  }
}
