/** A dated log with how far it really goes, and the earlier networks that can be cut from it. */
import { once, sumBy } from 'es-toolkit';
import { USUAL_AHEAD } from '../../../src-shared/activity';
import { monthsBefore, type Days } from '../../../src-shared/calendar';
import { extentOf, type Extent } from '../../../src-shared/extent';
import type { Lists } from '../../../src-shared/lists';
import { openThreadPool, type TaskRunner, type Threads } from '../../engine/basics/threads';
import { complete } from '../../engine/basics/work';
import { activeDays } from '../../engine/forecast/active-days';
import { earlierCores } from '../../engine/forecast/earlier-cores';
import type { DatedLog } from '../../formats/ties/activity/dated-log';

export interface Past {
  log: DatedLog;
  /** The network's. No row after it is looked at. */
  span: Days;
  extent: Extent;
  ahead: number;
  /** By person: the day of each row that shows them active, in no order. */
  activeDays(): Promise<Lists>;
  /** By person, in the network of the first cut. */
  earlierCoreness(): Promise<Int32Array>;
  /** Gives up work that is not done. */
  close(): void;
}

/** The span of an earlier network, and the months that followed it. */
export interface Cut {
  span: Days;
  tested: Days;
}

/** For fewer, a thread takes longer to start than it saves. */
const NUMBERS_FOR_A_THREAD = 1_000_000;

/** Null if no row has a time. */
export async function pastOf(
  log: DatedLog,
  threads?: Threads,
  span = log.span,
): Promise<Past | null> {
  const extent = extentOf(log.timeline, span.end);
  if (!extent) return null;
  const known = { log, span, extent, ahead: log.options.ahead ?? USUAL_AHEAD };
  const { people } = log;
  const days = beginActiveDays(log, threads);
  try {
    const ties = await log.tiesIn(cutAt(known, 1).span);
    const cores = begin(earlierCores, { kind: 'earlier-cores', people }, ties.chunks, threads);
    const close = (): void => [days, cores].forEach((task) => task.close());
    return { ...known, activeDays: days.result, earlierCoreness: once(cores.result), close };
  } catch (error) {
    days.close();
    throw error;
  }
}

interface Begun<Result> {
  result: () => Promise<Result>;
  close: () => void;
}

export function beginActiveDays(
  log: DatedLog,
  threads?: Threads,
  countsTargets = log.countsTargets,
): Begun<Lists> {
  const { people, entries } = log;
  return begin(activeDays, { kind: 'active-days', people, countsTargets }, entries, threads);
}

/** On a long log the task gets a thread, and is done while this one builds the graph. */
function begin<Job extends object, Result>(
  runnerFor: (job: Job) => TaskRunner<Int32Array[], Result>,
  job: Job,
  chunks: Int32Array[],
  threads?: Threads,
): Begun<Result> {
  const isLong = sumBy(chunks, ({ length }) => length) >= NUMBERS_FOR_A_THREAD;
  const entry = threads && isLong ? threads.entry : null;
  const pool = openThreadPool({ count: 1, entry }, job, () => runnerFor(job));
  pool.assign(chunks);
  return { result: () => complete(pool.resultOf(chunks)), close: () => pool.close() };
}

/** The graph's span, moved back by `ahead` months so many times. */
export function cutAt(
  { span, extent, ahead }: Pick<Past, 'span' | 'extent' | 'ahead'>,
  times: number,
): Cut {
  const start = Math.max(extent.days.start, monthsBefore(span.start, times * ahead));
  const end = monthsBefore(extent.now, times * ahead);
  return {
    span: { start, end },
    tested: { start: end, end: monthsBefore(extent.now, (times - 1) * ahead) },
  };
}
