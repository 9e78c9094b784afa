import type { ImportOptions, ImportReport, RowAccount, Timeline } from '../../src-shared/imports';
import type { Network } from '../../src-shared/network';
import { isSelective, recipeOf } from '../../src-shared/recipe';
import { NetworkBuilder } from './graph/network-builder';
import type { ReadControl } from './basics/progress';
import { readInto } from './ties/read-ties';
import { Reading } from './basics/reading';
import { review } from './ties/review';
import { canReadAgain, fileNameOf } from './bytes/file';
import { OrderSettledLate } from './basics/date-orders';

export type { ReadControl };

export interface ReadNetwork {
  network: Network;
  report: ImportReport;
  /** The options that were given, and the order of the dates, which a later file may not show. */
  recipe: ImportOptions;
  /** Of the rows that pass the conditions, whatever the span. */
  timeline: Timeline;
}

/** Reads a graph file of any format. Whatever `options` leaves out is found from the content. */
export function readNetwork(
  path: string,
  options: ImportOptions = {},
  control: ReadControl = {},
): Promise<ReadNetwork> {
  return withReading(path, options, control, (reading) => networkIn(path, reading));
}

/** How the rows that pass a recipe's conditions spread over time. No row is held. */
export function readTimeline(
  path: string,
  options: ImportOptions,
  control: ReadControl = {},
): Promise<Timeline> {
  const beforeAllTimes = { ...options, since: undefined, until: '1000' };
  return withReading(path, beforeAllTimes, control, async (reading) => {
    await readInto(new NetworkBuilder(reading), path, reading);
    return reading.ledger.timeline();
  });
}

/** Does the work over again where only a late row shows the order of day and month. */
export async function withReading<Result>(
  path: string,
  options: ImportOptions,
  control: ReadControl,
  work: (reading: Reading) => Promise<Result>,
): Promise<Result> {
  for (let reading = new Reading(options, control); ;) {
    try {
      return await reading.run(fileNameOf(path), () => work(reading));
    } catch (error) {
      const isLate = error instanceof Error && error.cause instanceof OrderSettledLate;
      if (!isLate || !canReadAgain(path)) throw error;
      reading = new Reading(options, control, reading.dateOrders);
    }
  }
}

export async function networkIn(path: string, reading: Reading): Promise<ReadNetwork> {
  const asWritten = new NetworkBuilder(reading);
  await readInto(asWritten, path, reading);
  const { ties, rows } = await tiesIn(asWritten, reading);
  const warnings = reading.warnings.map(({ text }) => text);
  const { network, repeatedEdges } = await ties.finish();
  const { format = 'edgelist', encoding = null, dateOrder } = reading.detected;
  const report: ImportReport = {
    format,
    encoding,
    selfLoops: ties.selfLoops,
    repeatedEdges,
    skippedRows: reading.skippedRows,
    skipped: reading.skipped.sort((a, b) => a.line - b.line),
    rows,
    directionIgnored: reading.directionIgnored && !reading.options.mutual,
    weightsIgnored: reading.weightsIgnored && reading.options.weightColumn === undefined,
    notes: [...warnings, ...reading.notes],
    warnings,
  };
  const recipe = recipeOf({ ...reading.options, ...(dateOrder && { dateOrder }) });
  return { network, report, recipe, timeline: reading.ledger.timeline() };
}

export async function tiesIn(
  asWritten: NetworkBuilder,
  reading: Reading,
): Promise<{ ties: NetworkBuilder; rows: RowAccount | null }> {
  const reviewed = await review(asWritten, reading);
  if (!isSelective(reading.options)) return { ties: reviewed, rows: null };
  return (await import('./ties/recipe')).applyRecipe(reviewed, reading);
}
