/**
 * Chooses lists on a log up to a cut, and scores them on the months after. Each window is read from
 * the file as an import with that span would read it, so nothing after the cut can reach the choice.
 */
import { countOf } from '../../../src-shared/amounts';
import type {
  Backtest,
  BacktestMonth,
  BacktestRow,
  BacktestSettings,
} from '../../../src-shared/api/later';
import { rowTitle } from '../../../src-shared/later-texts';
import { OPEN_CAMPAIGN, OPEN_PLAN } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { ImportOptions, ImportReport } from '../../../src-shared/imports';
import { PARAMETERS } from '../../../src-shared/methods';
import { settingsFor, type GivenParameters } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { idOf } from '../../../src-shared/vertex-ids';
import { tieChanges } from '../../engine/analysis/tie-changes';
import type { Threads } from '../../engine/basics/threads';
import { peel } from '../../engine/cores/peel';
import { score } from '../../engine/cores/scoring';
import { NothingLeft } from '../../formats/basics/messages';
import { readNetwork, type ReadNetwork } from '../../formats/read-network';
import { canReadAgain, fileNameOf } from '../../formats/bytes/file';
import { endOfLog, monthsInPeriod, reaches, windowAt } from '../graphs/moving-spans';
import { boundsOf, monthsBetween, shifted } from '../graphs/months';
import { spanOf } from '../../formats/table/times/span';
import { dayOf, type Span } from '../../formats/basics/time';
import { NO_LISTS, poseProblem, type NamedGraph } from '../problem/named-problem';
import { prepareRun } from '../runs/prepare-run';
import { executeRun } from '../../jobs/run/run-job';
import { finderInGraph, GONE, matchVertices } from '../members/across-graphs';

export interface BacktestRequest {
  path: string;
  /** Its `until` is the cut. */
  recipe: ImportOptions;
  settings: BacktestSettings & Pick<GivenParameters, 'seed' | 'steps'> & { scenarios?: number };
}

export interface BacktestControl {
  threads: Threads;
  /** Aborting rejects the backtest with the signal's reason. */
  signal?: AbortSignal;
  onProgress(phase: string, fraction: number): void;
  /** How the first window was read. */
  onRead?(report: ImportReport): void;
}

type Contender = Pick<BacktestRow, 'method' | 'drift'>;
/** Reports how far one step has come. */
type StepProgress = (fraction: number | null) => void;

export async function backtest(
  request: BacktestRequest,
  control: BacktestControl,
): Promise<Backtest> {
  const { path, recipe, settings } = request;
  if (recipe.until === undefined) throw new InputError('A backtest needs a cut. Give --until.');
  if (!canReadAgain(path))
    throw new InputError(
      'A backtest reads the log once for each month, which a pipe does not allow. Save it as a file.',
    );
  const spanIn = (months: number): Span =>
    windowAt(spanOf(recipe), months, settings.window ?? undefined);
  const contenders = contendersFor(settings.drifts);
  const step = stepsOf(1 + contenders.length + settings.ahead, control);
  const read = (span: Span): Promise<ReadNetwork> => {
    const bounds = boundsOf(span);
    const progress = step(`Reading the log until ${bounds.until}`);
    const onProgress = (phase: string, fraction: number | null): void =>
      progress(phase === 'Reading' ? fraction : 1);
    return readNetwork(path, { ...recipe, ...bounds }, { signal: control.signal, onProgress });
  };

  const firstRead = await read(spanIn(0));
  const period = periodOf(firstRead, spanIn(0));
  const spanAt = (periods: number): Span => spanIn(periods * period);
  const { ahead, warnings } = monthsInLog(
    firstRead,
    spanAt,
    Math.ceil(settings.ahead / period),
    period > 1 ? 'period' : 'month',
  );
  if (period > 1)
    warnings.unshift(
      `The log has a date only every ${period} months, so the window moves on by that much at a time.`,
    );
  control.onRead?.(firstRead.report);
  const first = asGraph(path, firstRead);
  const lists: Solution[] = [];
  for (const contender of contenders) {
    lists.push(
      await choose(first, contender, request, control, step(`Choosing: ${rowTitle(contender)}`)),
    );
  }

  const months = [monthOf(spanAt(0), first, { tiesLost: 0, tiesNew: 0 })];
  const laterGains = lists.map((): number[] => []);
  for (let month = 1; month <= ahead; month++) {
    const later = await read(spanAt(month)).then(
      (found) => asGraph(path, found),
      nullIfNothingLeft,
    );
    const laterOf = later && matchVertices(first.network.ids, finderInGraph(later));
    const changes = laterOf && tieChanges(first.network.graph, later.network.graph, laterOf);
    months.push(monthOf(spanAt(month), later, changes ?? { tiesLost: 1, tiesNew: 0 }));
    if (!later)
      warnings.push(
        `The window until ${months[month].until} has no tie, so every list gains 0 on it.`,
      );
    lists.forEach(({ anchors }, at) =>
      laterGains[at].push(laterOf ? gainOn(later, anchors, laterOf) : 0),
    );
  }

  const rows = lists.map(({ anchors, gain, expectation }, at) => ({
    ...contenders[at],
    anchors: anchors.map((anchor) => idOf(first.network.ids, anchor)),
    gain,
    ...(expectation && { expectedGain: expectation.expectedGain }),
    laterGain: laterGains[at].reduce((a, b) => a + b) / ahead,
    laterGains: laterGains[at],
  }));
  return { months, rows, warnings };
}

function contendersFor(drifts: readonly number[]): Contender[] {
  return [
    ...(['degree', 'greedy', 'search'] as const).map((method) => ({ method, drift: 0 })),
    ...[...new Set(drifts)]
      .sort((a, b) => a - b)
      .map((drift) => ({ method: 'greedy' as const, drift })),
  ];
}

/** Gives the function that begins the next of `count` equal steps. */
function stepsOf(count: number, control: BacktestControl): (phase: string) => StepProgress {
  let begun = 0;
  return (phase) => {
    const done = begun++;
    let furthest = 0;
    const progress: StepProgress = (fraction) => {
      furthest = Math.max(furthest, fraction ?? 0);
      control.onProgress(phase, (done + furthest) / count);
    };
    progress(0);
    return progress;
  };
}

/** In months. A cut within a quarter would let the rest of that quarter reach the choice. */
function periodOf({ timeline }: ReadNetwork, { start, end }: Span): number {
  const months = Math.max(1, monthsInPeriod(timeline));
  const logEnd = endOfLog(timeline);
  const cuts = (edge: number): boolean =>
    Number.isFinite(edge) && monthsBetween(edge, logEnd) % months !== 0;
  if (!cuts(start) && !cuts(end)) return months;
  throw new InputError(
    `The log has a date only every ${months} months. To keep its periods whole, give a --window of ${months} months or a multiple, and an --until such as ${dayOf(shifted(logEnd, { months: -months }) - 1).slice(0, 7)}.`,
  );
}

/** A window that reaches past the log would show the log's end as a change in the network, or as none. */
function monthsInLog(
  { timeline }: ReadNetwork,
  spanAt: (ahead: number) => Span,
  wanted: number,
  unit: string,
): { ahead: number; warnings: string[] } {
  const logEnd = endOfLog(timeline);
  const ends = `The log ends on ${dayOf(logEnd - 1)}`;
  let ahead = 0;
  while (ahead < wanted && logEnd > spanAt(ahead).end) ahead++;
  if (ahead === 0)
    throw new InputError(
      `${ends}, and has nothing after the cut to test on. Give an earlier --until.`,
    );
  const warnings = [
    ahead < wanted &&
      `${ends}, so only ${countOf(ahead, unit)} of the ${wanted} ahead could be tested.`,
    !reaches(logEnd, spanAt(ahead).end) && `${ends}, so the last ${unit} is not whole.`,
  ].filter((warning) => warning !== false);
  return { ahead, warnings };
}

async function choose(
  graph: NamedGraph,
  { method, drift }: Contender,
  { settings: { budget, seconds, steps, seed, scenarios } }: BacktestRequest,
  { threads, signal }: BacktestControl,
  progress: StepProgress,
): Promise<Solution> {
  const assumptions = drift > 0 ? { rate: 1, drift, scenarios: scenarios ?? null } : null;
  const problem = poseProblem(graph, { ...OPEN_PLAN, assumptions }, NO_LISTS);
  // With a number of steps a search finishes greedy first. A quick list would say nothing of the method.
  const byTime = { seconds, steps: PARAMETERS.steps.max };
  const limit = method !== 'search' ? {} : steps === undefined ? byTime : { steps };
  const machine = { cores: threads.count, isAssuming: assumptions !== null };
  const wanted = settingsFor(
    method,
    { kind: 'budget', amount: budget },
    { ...limit, seed },
    machine,
  );
  const { solution } = await executeRun(problem, prepareRun(problem, wanted).settings, {
    signal,
    threadEntry: threads.entry ?? undefined,
    onProgress: ({ fraction }) => progress(fraction),
  });
  signal?.throwIfAborted();
  return solution;
}

function gainOn(
  { network: { graph }, coreness }: NamedGraph,
  anchors: readonly Vertex[],
  laterOf: Int32Array,
): number {
  const present = anchors.map((anchor) => laterOf[anchor]).filter((vertex) => vertex !== GONE);
  return score({ graph, coreness, campaign: OPEN_CAMPAIGN }, present).gain;
}

function asGraph(path: string, { network, report, recipe }: ReadNetwork): NamedGraph {
  const source = { name: fileNameOf(path), synthetic: false, report, recipe };
  return { source, network, coreness: peel(network.graph).coreness };
}

function monthOf(
  span: Span,
  graph: NamedGraph | null,
  changes: Pick<BacktestMonth, 'tiesLost' | 'tiesNew'>,
): BacktestMonth {
  const { since = null, until = '' } = boundsOf(span);
  const { vertexCount: vertices = 0, edgeCount: edges = 0 } = graph?.network.graph ?? {};
  return { since, until, vertices, edges, ...changes };
}

function nullIfNothingLeft(error: unknown): null {
  if (error instanceof InputError && error.cause instanceof NothingLeft) return null;
  throw error;
}
