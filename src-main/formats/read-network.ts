import type { ImportOptions, ImportReport, Timeline } from '../../src-shared/imports';
import type { Network } from '../../src-shared/network';
import type { OneOrMore } from '../../src-shared/options/option';
import { isSelective, recipeOf } from '../../src-shared/recipe';
import { LearnedLate } from './basics/messages';
import type { ReadControl } from './basics/progress';
import { Reading } from './basics/reading';
import { canReadAgain, fileNameOf } from './bytes/file';
import { NetworkBuilder } from './graph/network-builder';
import { settleActiveEnds } from './ties/activity/active-ends';
import type { DatedLog } from './ties/activity/dated-log';
import { readInto, refuseNoTies } from './ties/read-ties';
import { review } from './ties/review';

export type { ReadControl };

type OnLog = (log: DatedLog) => Promise<void>;

export interface ReadNetwork {
  network: Network;
  report: ImportReport;
  /** The options that were given, and the order of the dates, which a later file may not show. */
  recipe: ImportOptions;
  /** Of the rows that pass the conditions, whatever the span. */
  timeline: Timeline;
  /** By vertex: its number in the dated log. Null without one. */
  people: Int32Array | null;
  /** Only where later rows were kept, since it holds every row. */
  log: DatedLog | null;
  /** The paths that were read, with the files of a folder. */
  files: string[];
}

/** Reads a file of any format, or a folder, a zip or several files of one shape. Whatever `options` leaves out is found from the content. */
export function readNetwork(
  paths: OneOrMore,
  options: ImportOptions = {},
  control: ReadControl = {},
): Promise<ReadNetwork> {
  return withReading(paths, options, control, (reading) => networkIn(paths, reading));
}

/** For a file's dated rows alone, which `control` must ask to keep. Null if it has none. */
export function readDatedLog(
  path: string,
  options: ImportOptions,
  control: ReadControl,
): Promise<DatedLog | null> {
  return withReading(path, options, control, async (reading) => {
    const asWritten = new NetworkBuilder(reading);
    await readInto(asWritten, path, reading);
    return (await tiesIn(asWritten, reading)).log;
  });
}

/** How the rows that pass a recipe's conditions spread over time. No row is held. */
export function readTimeline(
  paths: OneOrMore,
  options: ImportOptions,
  control: ReadControl = {},
): Promise<Timeline> {
  const beforeAllTimes = { ...options, since: undefined, until: '1000' };
  return withReading(paths, beforeAllTimes, control, async (reading) => {
    await readInto(new NetworkBuilder(reading), paths, reading);
    return reading.ledger.timeline();
  });
}

/** Does the work over again where only a late row shows the order of day and month, or a field. */
export async function withReading<Result>(
  paths: OneOrMore,
  options: ImportOptions,
  control: ReadControl,
  work: (reading: Reading) => Promise<Result>,
): Promise<Result> {
  for (let reading = new Reading(options, control); ;) {
    try {
      return await reading.run(fileNameOf(paths), () => work(reading));
    } catch (error) {
      const isLate = error instanceof Error && error.cause instanceof LearnedLate;
      if (!isLate || !canReadAgain(paths)) throw error;
      reading = new Reading(options, control, reading.dateOrders, reading.lateRecords);
    }
  }
}

export async function networkIn(
  paths: OneOrMore,
  reading: Reading,
  onLog?: OnLog,
): Promise<ReadNetwork> {
  const asWritten = new NetworkBuilder(reading);
  await readInto(asWritten, paths, reading);
  const { reviewed, ties, rows, activity, log } = await tiesIn(asWritten, reading, onLog);

  const { network, repeatedEdges, slots } = await ties.finish();
  const { format = 'edgelist', encoding = null, dateOrder, timeColumn = null } = reading.detected;
  const { entries, skipped, ledger, files, dated } = reading;
  const report: ImportReport = {
    format,
    encoding,
    timeColumn: reading.options.timeColumn ?? timeColumn,
    activity,
    selfLoops: ties.selfLoops,
    repeatedEdges,
    skippedRows: reading.skippedRows,
    skipped: entries.length > 0 ? skipped : skipped.sort((a, b) => a.line - b.line),
    rows,
    directionIgnored: reading.directionIgnored && !reading.options.mutual,
    weightsIgnored: reading.weightsIgnored && reading.options.weightColumn === undefined,
    notes: [...reading.notes],
    warnings: [],
  };
  const recipe = recipeOf({ ...reading.options, ...(dateOrder && { dateOrder }) });
  const people = dated && peopleOf(reviewed, slots);
  return { network, report, recipe, timeline: ledger.timeline(), files: [...files], people, log };
}

/** By vertex: its slot in `reviewed`, from which a recipe may have taken it over. */
function peopleOf({ movedTo }: NetworkBuilder, slots: Int32Array): Int32Array {
  if (!movedTo) return slots;
  const movedFrom = new Int32Array(slots.length);
  for (let person = 0; person < movedTo.length; person++)
    if (movedTo[person] >= 0) movedFrom[movedTo[person]] = person;
  return slots.map((slot) => movedFrom[slot]);
}

/** `onLog` is called before the recipe's steps on pairs, if the rows show activity. */
export async function tiesIn(
  asWritten: NetworkBuilder,
  reading: Reading,
  onLog?: OnLog,
): Promise<
  Record<'reviewed' | 'ties', NetworkBuilder> &
    Pick<ImportReport, 'rows' | 'activity'> &
    Pick<ReadNetwork, 'log'>
> {
  const reviewed = await review(asWritten, reading);
  refuseNoTies(reviewed, reading);
  const activity = settleActiveEnds(asWritten.ids, reading);
  const isKept = reading.control.keepsRows !== undefined;
  let log: DatedLog | null = null;
  if (reading.dated && (isKept || (onLog && activity !== 'none'))) {
    const { DatedLog } = await import('./ties/activity/dated-log');
    log = new DatedLog(reading.dated, asWritten, reviewed, reading);
    if (activity !== 'none') await onLog?.(log);
  }
  const tied = isSelective(reading.options)
    ? await (await import('./ties/recipe')).applyRecipe(reviewed, reading)
    : { ties: reviewed, rows: null };
  return { ...tied, reviewed, activity, log: isKept ? log : null };
}
