import { formatDuration, formatNumber } from '../../src-shared/amounts';
import { formatEstimate } from '../../src-shared/assumptions';
import { barredSentence } from '../../src-shared/campaign';
import { messageOf } from '../../src-shared/errors';
import { standingSentence } from '../../src-shared/explanations';
import { METHODS } from '../../src-shared/methods';
import { agreementSentence, prospectOf, type Prospect } from '../../src-shared/prospect';
import { ENDING_TEXT, isPlanning } from '../../src-shared/run-settings';
import { idOf } from '../../src-shared/vertex-ids';
import { standingOf } from '../campaign/insights/standing';
import type { NamedProblem } from '../campaign/problem/named-problem';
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
    barred: result.barred,
    prospect: prospectOfRun(result),
    improvements: METHODS[settings.method].anytime ? result.improvements : [],
    ...(result.newAnchors && {
      newAnchors: [...result.newAnchors].map((anchor) => idOf(problem.network.ids, anchor)),
    }),
  };
}

function prospectOfRun(result: ShownRun): Prospect | null {
  const foundAt = result.improvements.map(({ seconds }) => seconds);
  return prospectOf(result, result.solution, foundAt);
}

function prospectLines(result: ShownRun): string[] {
  const prospect = prospectOfRun(result);
  if (!prospect) return [];
  const { lastImprovement, restarts, sentence } = prospect;
  const signs = [
    lastImprovement !== null &&
      `The last improvement came after ${formatDuration(lastImprovement)}.`,
    restarts && agreementSentence(restarts),
  ].filter(Boolean);
  return signs.length > 0 ? [signs.join(' '), sentence] : [sentence];
}

function plans({ plan }: NamedProblem, { settings }: ShownRun): boolean {
  return isPlanning({ settings, plan });
}

/** Prints the run as JSON, or as lines after those that are given. */
export async function printRun(
  problem: NamedProblem,
  result: ShownRun,
  flags: JsonFlags,
  more: { json?: object; lines?: string[] } = {},
): Promise<void> {
  const { solution, answers } = result;
  const standing = standingOf(problem, solution.anchors, answers);
  const fragility = flags.json ? [] : await fragilityLines(problem, result);
  const json = { ...runJson(problem, result), ...(standing && { standing }), ...more.json };
  printResult(flags, json, () => [
    ...(more.lines ?? []),
    ...listLines(problem, solution, result),
    ...(standing ? [standingSentence(standing)] : []),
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
    ...[barredSentence(result.barred), greedy, `${worked} ${state}`, remark].filter(
      (line) => line !== null,
    ),
    ...prospectLines(result),
    ...(run === null ? [] : [`Stored as run ${run}.`]),
  ];
}

/** Prints before it exports, so that a failed export does not lose the result. */
export async function presentRun(
  problem: NamedProblem,
  result: ShownRun,
  flags: JsonFlags & OutFlags & { workspace?: string },
): Promise<void> {
  const { run, status, solution, message, answers, greedy } = result;
  const { anchors, expectation } = solution;
  await printRun(problem, result, flags);
  if (status === 'paused' && run !== null) {
    note(`To go on: holdfast resume ${run} --workspace "${flags.workspace}"`);
  }
  // How long the list would be was not known when --first was given.
  const first = Math.min(flags.first ?? Infinity, anchors.length);
  try {
    if (status !== 'paused' || anchors.length > 0) {
      const subject = { ...problem, anchors, expectation, answers, greedy, run: result };
      await writeOut(subject, { ...flags, first });
    }
  } catch (error) {
    if (message === null) throw error;
    note(messageOf(error));
  }
  // The workspace's fault comes last, since --out may be on a disk that still has room.
  if (message !== null) throw new Error(message);
}
