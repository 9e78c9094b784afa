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
  Barred,
} from '../../../src-shared/api';
import { uncertaintyOf } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { rowTitle } from '../../../src-shared/follow-ups';
import type { ImportOptions } from '../../../src-shared/imports';
import { idOf, withTable, type Members } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { PARAMETERS } from '../../../src-shared/options/parameters';
import { isAssuming, NO_ASSUMPTIONS } from '../../../src-shared/plan';
import { settingsFor, type GivenParameters } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { tieChanges } from '../../engine/analysis/tie-changes';
import { peel } from '../../engine/cores/peel';
import { NothingLeft } from '../../formats/basics/messages';
import type { Span } from '../../formats/basics/time';
import { canReadAgain, fileNameOf } from '../../formats/bytes/file';
import { readNetwork, type ReadNetwork } from '../../formats/read-network';
import { spanOf } from '../../formats/table/times/span';
import { readWithActivity } from '../activity';
import { followersAndGain, laterNetwork, unvaluedWarning } from '../follow-up/later-network';
import { boundsOf, calendarOf, windowAt } from '../graphs/moving-spans';
import { tableCarriedTo } from '../graphs/update';
import type { Machine } from '../problem/machine';
import type { NamedGraph, NamedProblem } from '../problem/named-problem';
import { prepareRun } from '../runs/prepare-run';
import { monthsInLog, periodOf } from './months-ahead';

export interface BacktestRequest {
  path: string;
  /** Its `until` is the cut. */
  recipe: ImportOptions;
  settings: BacktestSettings & Pick<GivenParameters, 'seed' | 'steps'> & { scenarios?: number };
}

export interface BacktestControl {
  machine: Machine;
  /** Aborting rejects the backtest with the signal's reason. */
  signal?: AbortSignal;
  onProgress(phase: string, fraction: number): void;
}

/** The campaign on the first window, with the tables from which newcomers take their values. */
export type PosedWindow = NamedProblem & { members: Members; barred?: Barred };

type TieChanges = Pick<BacktestMonth, 'tiesLost' | 'tiesNew'>;
type Contender = Pick<BacktestRow, 'method' | 'drift'>;
/** Reports how far one step has come. */
type StepProgress = (fraction: number | null) => void;

export async function backtest(
  request: BacktestRequest,
  control: BacktestControl,
  pose: (first: ReadNetwork) => PosedWindow | Promise<PosedWindow>,
): Promise<Backtest> {
  const { path, recipe, settings } = request;
  if (recipe.until === undefined)
    throw new InputError(`A backtest needs a cut. Give ${option('until')}.`);
  if (!canReadAgain(path))
    throw new InputError(
      'A backtest reads the log once for each month, which a pipe does not allow. Save it as a file.',
    );
  const spanIn = (months: number): Span =>
    windowAt(spanOf(recipe), months, settings.window ?? undefined);
  const contenders = contendersFor(settings.drifts);
  const step = stepsOf(1 + contenders.length + settings.ahead, control);
  const read = (span: Span, reader: typeof readWithActivity): Promise<ReadNetwork> => {
    const bounds = boundsOf(span);
    const progress = step(`Reading the log until ${bounds.until}`);
    const onProgress = (phase: string, fraction: number | null): void =>
      progress(phase === 'Reading' ? fraction : 1);
    return reader(
      path,
      { ...recipe, ...bounds, ahead: settings.ahead },
      { signal: control.signal, onProgress, threads: control.machine },
    );
  };

  const firstRead = await read(spanIn(0), readWithActivity);
  const calendar = calendarOf(firstRead.timeline);
  const period = periodOf(calendar, spanIn(0));
  const spanAt = (periods: number): Span => spanIn(periods * period);
  const { ahead, warnings } = monthsInLog(
    calendar.end,
    spanAt,
    Math.ceil(settings.ahead / period),
    period > 1 ? 'period' : 'month',
  );
  if (period > 1)
    warnings.unshift(
      `The log has a date only every ${period} months, so the window moves on by that much at a time.`,
    );
  const first = await pose(firstRead);
  if (first.barred?.quiet)
    warnings.push(
      `No list asks the ${countOf(first.barred.quiet, 'member')} who had gone quiet by the cut. To ask them too, use ${option('askQuiet')}.`,
    );
  const lists: Solution[] = [];
  for (const contender of contenders) {
    lists.push(
      await choose(first, contender, request, control, step(`Choosing: ${rowTitle(contender)}`)),
    );
  }

  const months = [monthOf(spanAt(0), first, { tiesLost: 0, tiesNew: 0 })];
  const laterGains = lists.map((): number[] => []);
  // Only a newcomer's value can depend on their activity.
  const laterReader = first.campaign.values ? readWithActivity : readNetwork;
  let mostUnvalued = 0;
  for (let month = 1; month <= ahead; month++) {
    const later = await read(spanAt(month), laterReader).then(
      (found) => asNamedGraph(path, found),
      nullIfNothingLeft,
    );
    const scored = later && scoreOn(later, first, lists);
    months.push(monthOf(spanAt(month), later, scored?.changes ?? { tiesLost: 1, tiesNew: 0 }));
    if (!later)
      warnings.push(
        `The window until ${months[month].until} has no tie, so every list gains 0 on it.`,
      );
    laterGains.forEach((gains, at) => gains.push(scored?.gains[at] ?? 0));
    mostUnvalued = Math.max(mostUnvalued, scored?.unvalued ?? 0);
  }
  const unvalued = unvaluedWarning(first, mostUnvalued);
  if (unvalued !== null) warnings.push(unvalued);
  const rows = lists.map(({ anchors, cost, gain, expectation }, at) => ({
    ...contenders[at],
    anchors: anchors.map((anchor) => idOf(first.network.ids, anchor)),
    cost,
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

async function choose(
  first: NamedProblem,
  { method, drift }: Contender,
  { settings: { budget, seconds, steps, seed, scenarios } }: BacktestRequest,
  { machine, signal }: BacktestControl,
  progress: StepProgress,
): Promise<Solution> {
  const assumptions = { ...NO_ASSUMPTIONS, drift: drift || null, scenarios: scenarios ?? null };
  const problem = {
    ...first,
    campaign: { ...first.campaign, uncertainty: uncertaintyOf(assumptions, null) },
  };
  // With a number of steps a search finishes greedy first. A quick list would say nothing of the method.
  const byTime = { seconds, steps: PARAMETERS.steps.takes.max };
  const limit = method !== 'search' ? {} : steps === undefined ? byTime : { steps };
  const goal = { kind: 'budget', amount: budget } as const;
  const wanted = settingsFor(
    method,
    goal,
    { ...limit, seed },
    { cores: machine.count, assumes: isAssuming(assumptions) },
  );
  const { settings } = prepareRun(problem, wanted, { asYardstick: true });
  const { solution } = await machine.solve(problem, settings, {
    signal,
    onProgress: ({ fraction }) => progress(fraction),
  });
  signal?.throwIfAborted();
  return solution;
}

function scoreOn(
  later: NamedGraph,
  first: PosedWindow,
  lists: readonly Solution[],
): { gains: number[]; unvalued: number; changes: TieChanges } {
  const table = first.campaign.values ? tableCarriedTo(later, first.members) : [];
  const { problem, laterOf, present, isUnvalued } = laterNetwork(first, {
    ...later,
    network: withTable(later.network, table),
  });
  const scores = lists.map(({ anchors }) => followersAndGain(problem, present(anchors)));
  return {
    gains: scores.map(({ gain }) => gain),
    unvalued: new Set(scores.flatMap(({ followers }) => followers.filter(isUnvalued))).size,
    changes: tieChanges(first.graph, problem.graph, laterOf),
  };
}

export function asNamedGraph(path: string, { network, report, recipe }: ReadNetwork): NamedGraph {
  const source = { name: fileNameOf(path), synthetic: false, report, recipe };
  return { source, network, coreness: peel(network.graph).coreness };
}

function monthOf(span: Span, graph: NamedGraph | null, changes: TieChanges): BacktestMonth {
  const { since = null, until = '' } = boundsOf(span);
  const { vertexCount: vertices = 0, edgeCount: edges = 0 } = graph?.network.graph ?? {};
  return { since, until, vertices, edges, ...changes };
}

function nullIfNothingLeft(error: unknown): null {
  if (error instanceof InputError && error.cause instanceof NothingLeft) return null;
  throw error;
}
