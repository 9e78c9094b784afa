import { InputError } from '../../../src-shared/errors';
import type { Alternative, ImportOptions, SkippedRow, Warning } from '../../../src-shared/imports';
import { Progress, type ReadControl } from './progress';
import { Ledger } from './ledger';
import { numberOf } from './cells';
import { DateOrders } from './date-orders';

const SKIPPED_ROWS_LISTED = 100;

/** One reading of one file: what the user settled, and all that is found out on the way. */
export class Reading {
  readonly progress: Progress;
  readonly detected: ImportOptions = {};
  entries: string[] = [];
  sheets: string[] = [];
  /** A table's column names and first rows, for the preview. */
  shown: { columns: string[]; rows: string[][] } | null = null;

  readonly ledger = new Ledger();
  readonly notes = new Set<string>();
  readonly warnings: Warning[] = [];
  readonly skipped: SkippedRow[] = [];
  skippedRows = 0;
  directionIgnored = false;
  weightsIgnored = false;
  hasNegativeWeights = false;
  /** On edges that a graph format declares. In a table such a row is no tie. */
  hasZeroWeights = false;
  /** Set by a reader that knows the edges to join two kinds of vertex. */
  isTwoMode = false;
  /** The flag that gives this file's encoding. A list has none. */
  encodingFlag: string | null = '--encoding';

  private readonly cleanups: (() => void)[] = [];

  constructor(
    readonly options: ImportOptions,
    readonly control: ReadControl = {},
    readonly dateOrders = new DateOrders(options.dateOrder),
  ) {
    this.progress = new Progress(control);
  }

  skip(line: number, reason: string): void {
    if (this.skippedRows++ < SKIPPED_ROWS_LISTED) this.skipped.push({ line, reason });
  }

  warn(text: string, cure?: Alternative): void {
    if (this.warnings.every((warning) => warning.text !== text)) this.warnings.push({ text, cure });
  }

  /** Takes note of an edge's weight, which is then ignored. A weight of 1 is as good as none. */
  passOverWeight(weight: number): void {
    if (weight !== 1) this.passOverNamedWeight(weight);
  }

  /** The same for a value that the file itself calls a weight, if the edge has one. */
  passOverNamedWeight(weight: unknown): void {
    if (weight === undefined) return;
    this.weightsIgnored = true;
    const amount = typeof weight === 'string' ? numberOf(weight.trim()) : weight;
    this.hasNegativeWeights ||= typeof amount === 'number' && amount < 0;
    this.hasZeroWeights ||= amount === 0;
  }

  /** Registers how to release something when the reading ends, however it ends. */
  defer(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  /** Does the work, names the file in any complaint about it, and releases what was opened. */
  async run<T>(fileName: string, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${fileName}: ${error.message}`, { cause: error });
    } finally {
      for (const cleanup of this.cleanups.reverse()) cleanup();
    }
  }
}
