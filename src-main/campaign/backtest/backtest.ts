/**
 * Chooses lists on a log up to a cut, and scores them on the months after. The file is read once,
 * as an import up to the cut would read it. The later rows are only set aside, so none reaches the choice.
 */
import { sum } from 'd3-array';
import { countOf } from '../../../src-shared/amounts';
import type { Backtest, BacktestMonth, Barred } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { rowTitle } from '../../../src-shared/follow-ups';
import type { ImportOptions } from '../../../src-shared/imports';
import { idOf, withTable, type Members, type Network } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { assumesLeaving } from '../../../src-shared/plan';
import type { Solution } from '../../../src-shared/solution';
import { tieChanges, type TieChanges } from '../../engine/analysis/tie-changes';
import { peel } from '../../engine/cores/peel';
import type { Span } from '../../formats/basics/time';
import type { ReadNetwork } from '../../formats/read-network';
import { daysOf, spanOf } from '../../formats/table/times/span';
import { readWithActivity } from '../activity';
import { followersAndGain, laterNetwork, unvaluedWarning } from '../follow-up/later-network';
import { boundsOf, calendarOf, windowAt } from '../graphs/moving-spans';
import { tableCarriedTo } from '../graphs/update';
import type { Machine } from '../problem/machine';
import type { NamedProblem } from '../problem/named-problem';
import { networkAfter, withRealDepartures } from './aftermath';
import { choose, contendersFor, type Choice, type ContestSettings } from './contenders';
import { monthsInLog, periodOf } from './months-ahead';

export interface BacktestRequest {
  path: string;
  /** Its `until` is the cut. */
  recipe: ImportOptions;
  settings: ContestSettings;
}

export interface BacktestControl {
  machine: Machine;
  /** Aborting rejects the backtest with the signal's reason. */
  signal?: AbortSignal;
  onProgress(phase: string, fraction: number): void;
}

/** The campaign on the first window, with the tables from which newcomers take their values. */
export type PosedWindow = NamedProblem & { members: Members; barred?: Barred };

/** Reports how far one step has come. */
type StepProgress = (fraction: number | null) => void;

/** In months, of a log that is dated by years. How it is dated shows only once it is read. */
const LONGEST_PERIOD = 12;
/** Of the progress bar. */
const SHARE_OF_READING = 0.1;

export async function backtest<Posed extends PosedWindow>(
  request: BacktestRequest,
  control: BacktestControl,
  pose: (first: ReadNetwork) => Posed | Promise<Posed>,
): Promise<{ first: Posed; result: Backtest }> {
  const { path, recipe, settings } = request;
  if (recipe.until === undefined)
    throw new InputError(`A backtest needs a cut. Give ${option('until')}.`);
  const spanIn = (months: number): Span =>
    windowAt(spanOf(recipe), months, settings.window ?? undefined);
  const { machine, signal } = control;
  let isReading = true;
  const firstRead = await readWithActivity(
    path,
    { ...recipe, ...boundsOf(spanIn(0)), ahead: settings.ahead },
    {
      signal,
      threads: machine,
      // Its first window may be stored, as the same graph that a run would store.
      isForCampaigns: true,
      keepsRows: spanIn(settings.ahead + LONGEST_PERIOD - 1),
      onProgress(phase, fraction) {
        const done = phase === 'Reading' ? (fraction ?? 0) : 1;
        if (isReading) control.onProgress('Reading the log', SHARE_OF_READING * done);
      },
    },
  );
  isReading = false;
  const { log } = firstRead;
  if (!log) throw new InputError(`A backtest needs times. Give ${option('timeColumn')}.`);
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
  warnings.push(...warningsOn(first));
  const contenders = contendersFor(first.plan, settings.drifts);
  const step = stepsOf(contenders.length + 1, control);
  const lists: Choice[] = [];
  for (const contender of contenders) {
    const progress = step(`Choosing: ${rowTitle(contender)}`);
    lists.push(await choose(first, contender, settings, machine, { signal, progress }));
  }

  const progress = step('Scoring the lists');
  const months = [monthOf(spanAt(0), first.network, { tiesLost: 0, tiesNew: 0 })];
  const laterGains = lists.map((): number[] => []);
  let mostUnvalued = 0;
  for (let month = 1; month <= ahead; month++) {
    const later = await networkAfter(log, daysOf(spanAt(month)), first, machine);
    const scored = later && scoreOn(later, first, lists);
    months.push(monthOf(spanAt(month), later, scored?.changes ?? { tiesLost: 1, tiesNew: 0 }));
    if (!later)
      warnings.push(
        `The window until ${months[month].until} has no tie, so every list gains 0 on it.`,
      );
    laterGains.forEach((gains, at) => gains.push(scored?.gains[at] ?? 0));
    mostUnvalued = Math.max(mostUnvalued, scored?.unvalued ?? 0);
    progress(month / ahead);
  }
  const unvalued = unvaluedWarning(first, mostUnvalued);
  if (unvalued !== null) warnings.push(unvalued);
  const tested = { start: log.span.end, end: daysOf(spanAt(ahead)).end };
  const thinned = await withRealDepartures(first, firstRead, tested);
  const rows = lists.map(({ anchors, cost, gain, expectation, kept }, at) => ({
    ...contenders[at],
    anchors: anchors.map((anchor) => idOf(first.network.ids, anchor)),
    cost,
    gain,
    ...(expectation && { expectedGain: expectation.expectedGain }),
    ...(kept && { kept }),
    heldGain: thinned && followersAndGain(thinned, anchors).gain,
    laterGain: sum(laterGains[at]) / ahead,
    laterGains: laterGains[at],
  }));
  const left = thinned?.graph.leavers ? sum(thinned.graph.leavers) : null;
  return { first, result: { months, left, rows, warnings } };
}

function warningsOn({ barred, network, plan }: PosedWindow): string[] {
  const why = network.activity?.summary.whyNoForecast;
  return [
    barred?.quiet &&
      `No list asks the ${countOf(barred.quiet, 'member')} who had gone quiet by the cut. To ask them too, use ${option('askQuiet')}.`,
    why && !assumesLeaving(plan) && `${why} So at this cut no list plans for departures.`,
    plan.leaveColumn !== null &&
      `If “${plan.leaveColumn}” was worked out after the cut, it knows who left, and flatters the lists that go by it.`,
  ].filter((warning) => typeof warning === 'string');
}

/** Gives the function that begins the next of `count` equal steps. */
function stepsOf(count: number, control: BacktestControl): (phase: string) => StepProgress {
  let begun = 0;
  return (phase) => {
    const done = begun++;
    let furthest = 0;
    const progress: StepProgress = (fraction) => {
      furthest = Math.max(furthest, fraction ?? 0);
      control.onProgress(
        phase,
        SHARE_OF_READING + ((1 - SHARE_OF_READING) * (done + furthest)) / count,
      );
    };
    progress(0);
    return progress;
  };
}

function scoreOn(
  network: Network,
  first: PosedWindow,
  lists: readonly Solution[],
): { gains: number[]; unvalued: number; changes: TieChanges } {
  const later = { source: first.source, network, coreness: peel(network.graph).coreness };
  const table = first.campaign.values ? tableCarriedTo(later, first.members) : [];
  const { problem, laterOf, present, isUnvalued } = laterNetwork(first, {
    ...later,
    network: withTable(network, table),
  });
  const scores = lists.map(({ anchors }) => followersAndGain(problem, present(anchors)));
  return {
    gains: scores.map(({ gain }) => gain),
    unvalued: new Set(scores.flatMap(({ followers }) => followers.filter(isUnvalued))).size,
    changes: tieChanges(first.graph, problem.graph, laterOf),
  };
}

function monthOf(span: Span, network: Network | null, changes: TieChanges): BacktestMonth {
  const { since = null, until = '' } = boundsOf(span);
  const { vertexCount: vertices = 0, edgeCount: edges = 0 } = network?.graph ?? {};
  return { since, until, vertices, edges, ...changes };
}
