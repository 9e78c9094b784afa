/** What the rows after a cut show: the later networks, and who really left. */
import type { Days } from '../../../src-shared/calendar';
import type { Network } from '../../../src-shared/network';
import type { Threads } from '../../engine/basics/threads';
import { peel } from '../../engine/cores/peel';
import { isActiveIn } from '../../engine/forecast/habits';
import type { Problem } from '../../engine/problem/problem';
import type { ReadNetwork } from '../../formats/read-network';
import type { DatedLog } from '../../formats/ties/activity/dated-log';
import { beginActiveDays, pastOf } from '../activity/past';
import { withActivity } from '../activity/with-activity';
import { finderIn, GONE, matchVertices } from '../members/across-graphs';
import type { NamedProblem } from '../problem/named-problem';

/** Null if the window has no tie. Only a newcomer's value can depend on their activity, so only then is it worked out. */
export async function networkAfter(
  log: DatedLog,
  window: Days,
  { network, campaign }: NamedProblem,
  threads: Threads,
): Promise<Network | null> {
  const later = await log.networkIn(window);
  const past = later && network.activity && campaign.values && (await pastOf(log, threads, window));
  if (!past) return later && later.network;
  try {
    return await withActivity(later.network, later.people, past);
  } finally {
    past.close();
  }
}

/** The first window's problem, where those leave who were not active in `days`. Null if the rows show no activity. */
export async function withRealDepartures(
  first: NamedProblem,
  { network: read, people, log }: ReadNetwork,
  days: Days,
): Promise<Problem | null> {
  if (!read.activity || !people || !log) return null;
  const { result, close } = beginActiveDays(log);
  const seen = await result().finally(close);
  // A member table may have added members with no tie.
  const leavers = Uint8Array.from(
    matchVertices(first.network.ids, finderIn(read.ids)),
    (vertex) => +(vertex === GONE || !isActiveIn(seen, people[vertex], days)),
  );
  const graph = { ...first.graph, leavers };
  return { graph, coreness: peel(graph).coreness, campaign: first.campaign };
}
