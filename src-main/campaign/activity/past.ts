/** A dated log with how far it really goes, and the earlier networks that can be cut from it. */
import { USUAL_AHEAD } from '../../../src-shared/activity';
import { monthsBefore, type Days } from '../../../src-shared/calendar';
import { openThreadPool, type Threads } from '../../engine/basics/threads';
import { complete } from '../../engine/basics/work';
import { earlierCores } from '../../engine/forecast/earlier-cores';
import type { DatedLog } from '../../formats/ties/activity/dated-log';
import { extentOf, type Extent } from './extent';

export interface Past {
  log: DatedLog;
  extent: Extent;
  ahead: number;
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
const TIES_FOR_A_THREAD = 300_000;

/** Null if no row has a time. */
export async function pastOf(log: DatedLog, threads?: Threads): Promise<Past | null> {
  const extent = extentOf(log.timeline, log.span.end);
  if (!extent) return null;
  const known = { log, extent, ahead: log.options.ahead ?? USUAL_AHEAD };
  const { chunks, length } = await log.tiesIn(cutAt(known, 1).span);
  const job = { kind: 'earlier-cores', people: log.people } as const;
  const entry = threads && length >= TIES_FOR_A_THREAD ? threads.entry : null;
  const pool = openThreadPool({ count: 1, entry }, job, () => earlierCores(job));
  pool.assign(chunks);
  return {
    ...known,
    earlierCoreness: () => complete(pool.resultOf(chunks)),
    close: () => pool.close(),
  };
}

/** The graph's span, moved back by `ahead` months so many times. */
export function cutAt(
  { log, extent, ahead }: Pick<Past, 'log' | 'extent' | 'ahead'>,
  times: number,
): Cut {
  const start = Math.max(extent.days.start, monthsBefore(log.span.start, times * ahead));
  const end = monthsBefore(extent.now, times * ahead);
  return {
    span: { start, end },
    tested: { start: end, end: monthsBefore(extent.now, (times - 1) * ahead) },
  };
}
