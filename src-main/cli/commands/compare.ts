import { formatDuration } from '../../../src-shared/amounts';
import { DEFAULT_COMPARISON, METHODS, type MethodName } from '../../../src-shared/methods';
import { ENDING_TEXT } from '../../../src-shared/run-settings';
import type { NamedProblem } from '../../jobs/campaign/named-problem';
import { prepareRun } from '../../jobs/campaign/prepare-run';
import { readProblem } from '../file-problem';
import type { CampaignFlags, GoalFlags, ParameterFlags } from '../flags';
import { runJson } from '../run-view';
import { warnOf, withRunner } from '../runner';
import { settingsOf } from '../settings';
import { printResult } from '../terminal/output';
import { plotLines } from '../terminal/plot';
import { barsFor, tableLines } from '../terminal/table';
import type { ShownRun } from '../work';

interface CompareFlags extends CampaignFlags, GoalFlags, ParameterFlags {
  methods?: MethodName[];
  workspace?: string;
}

/** A search uses all the time that it is given; any other method only when it is in trouble. */
const DEFAULT_SECONDS = { anytime: 10, other: 60 };

export default async function compare(path: string, flags: CompareFlags): Promise<void> {
  const allSettings = (flags.methods ?? DEFAULT_COMPARISON).map((method) => {
    const time = flags.time ?? DEFAULT_SECONDS[METHODS[method].anytime ? 'anytime' : 'other'];
    return settingsOf(method, { ...flags, time });
  });
  const problem = await readProblem(path, flags);
  const runs = allSettings.map((settings) => prepareRun(problem, settings, { asYardstick: true }));
  runs.forEach(warnOf);

  const results: ShownRun[] = [];
  await withRunner(problem, { ...flags, comparing: true }, async (run) => {
    for (const prepared of runs) {
      results.push(await run(prepared));
      if (results.at(-1)?.status === 'paused') break;
    }
  });
  const json = results.map((result) => ({ ...runJson(problem, result), gain: gainOf(result) }));
  printResult(flags, json, () => comparisonLines(problem, results));
  const message = results.at(-1)?.message;
  if (message) throw new Error(message);
}

/** Half a list says nothing of its method. */
function gainOf({ ending, baseline, solution }: ShownRun): number | null {
  return ending === 'timed-out' || (ending === null && baseline === null) ? null : solution.gain;
}

function comparisonLines({ campaign }: NamedProblem, results: readonly ShownRun[]): string[] {
  const byGain = results[0].settings.goal.kind === 'budget';
  const measure = ({ solution }: ShownRun): number => (byGain ? solution.gain : solution.cost);
  const finished = results
    .filter((result) => gainOf(result) !== null)
    .sort((a, b) => (byGain ? measure(b) - measure(a) : measure(a) - measure(b)));
  const bar = barsFor(finished.map(measure));
  const mark = (index: number): string => String.fromCharCode('A'.charCodeAt(0) + index);
  const rows = [...new Set([...finished, ...results])].map((result, index) => {
    const { run, settings, solution, seconds, ending } = result;
    const figures =
      index < finished.length
        ? [solution.gain, solution.anchors.length, campaign.costs && solution.cost]
        : [null, null, null];
    const why = ending === 'timed-out' ? 'ran out of time' : 'interrupted';
    return [
      index < finished.length ? mark(index) : null,
      settings.method,
      run,
      ...figures,
      formatDuration(seconds),
      index < finished.length ? bar(measure(result)) : why,
    ];
  });
  const curves = finished.map(({ solution }, index) => ({
    mark: mark(index),
    xs: solution.costCurve,
    ys: solution.curve,
  }));
  const remarks = results.flatMap(({ settings, remark, ending }) => {
    const text = ending === 'target-unreachable' ? ENDING_TEXT[ending] : remark;
    return text === null ? [] : [`${settings.method}: ${text}`];
  });
  return [
    ...tableLines(['', 'Method', 'Run', 'Gain', 'Anchors', 'Cost', 'Time', ''], rows),
    '',
    ...plotLines(curves, campaign.costs ? 'cost' : 'anchors'),
    ...remarks,
  ];
}
