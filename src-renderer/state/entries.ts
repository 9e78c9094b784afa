/** In the sidebar and the history, all the runs of one comparison are one entry. */
import { groups } from 'd3-array';
import { sumBy } from 'es-toolkit';
import type { GraphId, RunId, RunStatus, RunSummary } from '../../src-shared/api';
import { formatGoal } from '../../src-shared/goal';
import { objectiveOf } from '../../src-shared/objective';
import { distinctTitles } from '../../src-shared/run-names';
import { leadingGainOf } from '../../src-shared/yardsticks';
import { countOf } from '../text/format';
import type { Screen } from './navigation';

/** A comparison has the id of its first run, and the figures of its best. */
export interface Entry extends RunSummary {
  /** Oldest first. Several only for a comparison. */
  runs: RunSummary[];
}

/** A comparison has the first of these that any of its runs has. */
const STATUSES: RunStatus[] = ['running', 'queued', 'paused', 'finished', 'failed'];

/** Both are newest first. */
export function entriesOf(runs: readonly RunSummary[]): Entry[] {
  const keyOf = ({ id, comparison }: RunSummary): string =>
    comparison === null ? `run ${id}` : `comparison ${comparison}`;
  return groups(runs, keyOf).map(([, members]) => entryOf(members.reverse()));
}

function entryOf(runs: RunSummary[]): Entry {
  const [first] = runs;
  if (runs.length === 1) return { ...first, runs };
  const resultOf = ({ best, ending }: RunSummary): number =>
    best && ending !== 'timed-out' ? leadingGainOf(best) : -1;
  const leader = runs.reduce((best, run) => (resultOf(run) > resultOf(best) ? run : best));
  const { coreName } = objectiveOf(first.plan);
  return {
    ...leader,
    runs,
    id: first.id,
    name: `${countOf(runs.length, 'method')} compared, ${formatGoal(first.settings.goal, first.plan)}${coreName ? `, ${coreName}` : ''}`,
    notes: '',
    message: null,
    ending: null,
    createdAt: first.createdAt,
    status: STATUSES.find((status) => runs.some((run) => run.status === status)) ?? 'failed',
    seconds: sumBy(runs, ({ seconds }) => seconds),
    elsewhere: runs.some(({ elsewhere }) => elsewhere),
  };
}

/** By each entry's id, what tells it from the others. */
export function titlesById(entries: readonly Entry[]): Map<RunId, string> {
  return new Map(distinctTitles(entries).map((title, at) => [entries[at].id, title]));
}

export function isComparison({ runs }: Entry): boolean {
  return runs.length > 1;
}

/** The run whose progress is the entry's. */
export function workingRunOf({ runs }: Entry): RunSummary {
  return runs.find(({ status }) => status === 'running') ?? runs[0];
}

export function screenOf(entry: Entry): Screen {
  const { graph, id, runs } = entry;
  return isComparison(entry)
    ? { kind: 'compare', graph, runs: runs.map((run) => run.id) }
    : { kind: 'run', run: id };
}

/** Compare starts with the run at hand: the one on screen, or else the graph's latest entry with a list. */
export function compareScreenFrom(
  screen: Screen,
  graph: GraphId,
  all: readonly RunSummary[],
): Screen {
  if (screen.kind === 'compare' && screen.graph === graph) return screen;
  if (screen.kind === 'run') return { kind: 'compare', graph, runs: [screen.run] };
  const latest = entriesOf(all).find((entry) => entry.graph === graph && entry.best);
  return { kind: 'compare', graph, runs: latest?.runs.map(({ id }) => id) ?? [] };
}
