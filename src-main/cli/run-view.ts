import { formatDuration, formatNumber } from '../../src-shared/amounts';
import { formatEstimate } from '../../src-shared/assumptions';
import { METHODS } from '../../src-shared/methods';
import { ENDING_TEXT, isPlanning } from '../../src-shared/run-settings';
import type { NamedProblem } from '../jobs/campaign/named-problem';
import type { JsonFlags, OutFlags } from './flags';
import { fragilityLines } from './fragility';
import { listJson, listLines } from './list-view';
import { writeOut } from './out-file';
import { note, printResult } from './terminal/output';
import type { ShownRun } from './work';

export function runJson(problem: NamedProblem, result: ShownRun): Record<string, unknown> {
  const { run, settings, status, solution, seconds, steps, ending, baseline, remark } = result;
  return {
    run,
    method: settings.method,
    status,
    ...listJson(problem, solution),
    seconds,
    steps,
    ending,
    baseline:
      baseline && plans(problem, result) ? { ...baseline, expectedGain: baseline.gain } : baseline,
    remark,
    improvements: METHODS[settings.method].anytime ? result.improvements : [],
  };
}

function plans({ plan: { assumptions } }: NamedProblem, { settings }: ShownRun): boolean {
  return isPlanning({ settings, assumptions });
}

/** Prints the run as JSON, or as lines after those that are given. */
export async function printRun(
  problem: NamedProblem,
  result: ShownRun,
  flags: JsonFlags,
  more: { json?: object; lines?: string[] } = {},
): Promise<void> {
  const fragility = flags.json ? [] : await fragilityLines(problem, result);
  printResult(flags, { ...runJson(problem, result), ...more.json }, () => [
    ...(more.lines ?? []),
    ...listLines(problem, result.solution),
    ...fragility,
    ...runLines(problem, result),
  ]);
}

function runLines(problem: NamedProblem, result: ShownRun): string[] {
  const { run, settings, status, seconds, ending, baseline, remark } = result;
  const [gain, format] = plans(problem, result)
    ? ['expected gain', formatEstimate]
    : ['gain', formatNumber];
  const greedy =
    baseline &&
    (settings.goal.kind === 'budget'
      ? `Greedy's ${gain} is ${format(baseline.gain)}.`
      : `Greedy needs a budget of ${formatNumber(baseline.cost)}.`);
  const worked = `${METHODS[settings.method].title} worked for ${formatDuration(seconds)}.`;
  const state = ending ? ENDING_TEXT[ending] : `It is ${run === null ? 'interrupted' : status}.`;
  return [
    ...[greedy, `${worked} ${state}`, remark].filter((line) => line !== null),
    ...(run === null ? [] : [`Stored as run ${run}.`]),
  ];
}

/** Prints before it exports, so that a failed export does not lose the result. */
export async function presentRun(
  problem: NamedProblem,
  result: ShownRun,
  flags: JsonFlags & OutFlags & { workspace?: string },
): Promise<void> {
  const { run, status, solution, message } = result;
  const { anchors, expectation } = solution;
  await printRun(problem, result, flags);
  if (status === 'paused' && run !== null) {
    note(`To go on: holdfast resume ${run} --workspace "${flags.workspace}"`);
  }
  if (message !== null) throw new Error(message);
  if (status === 'paused' && anchors.length === 0) return;
  // How long the list would be was not known when --first was given.
  const first = Math.min(flags.first ?? Infinity, anchors.length);
  await writeOut({ ...problem, anchors, expectation, run: result }, { ...flags, first });
}
