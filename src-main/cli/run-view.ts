import { formatDuration, formatNumber } from '../../src-shared/amounts';
import type { RunSummary } from '../../src-shared/api/runs';
import { METHODS } from '../../src-shared/methods';
import { ENDING_TEXT } from '../../src-shared/run-settings';
import type { Scene } from '../jobs/export/subject';
import type { JsonFlags, OutFlags } from './flags';
import { listJson, listLines } from './list-view';
import { writeOut } from './out-file';
import { note, printResult } from './terminal/output';
import type { RunResult } from './work';

/** A stored run that is only looked at can be in any status. */
type ShownRun = Omit<RunResult, 'status'> & Pick<RunSummary, 'status'>;

export function runJson(scene: Scene, result: ShownRun): Record<string, unknown> {
  const { run, settings, status, solution, seconds, steps, ending, baseline, remark } = result;
  return {
    run,
    method: settings.method,
    status,
    ...listJson(scene, solution),
    seconds,
    steps,
    ending,
    baseline,
    remark,
    improvements: METHODS[settings.method].anytime ? result.improvements : [],
  };
}

export function runLines(scene: Scene, result: ShownRun): string[] {
  const { run, settings, status, solution, seconds, ending, baseline, remark } = result;
  const greedy =
    baseline &&
    (settings.goal.kind === 'budget'
      ? `Greedy's gain is ${formatNumber(baseline.gain)}.`
      : `Greedy needs a budget of ${formatNumber(baseline.cost)}.`);
  const worked = `${METHODS[settings.method].title} worked for ${formatDuration(seconds)}.`;
  const state = ending ? ENDING_TEXT[ending] : `It is ${run === null ? 'interrupted' : status}.`;
  return [
    ...listLines(scene, solution),
    ...[greedy, `${worked} ${state}`, remark].filter((line) => line !== null),
    ...(run === null ? [] : [`Stored as run ${run}.`]),
  ];
}

/** Prints before it exports, so that a failed export does not lose the result. */
export async function presentRun(
  scene: Scene,
  result: RunResult,
  flags: JsonFlags & OutFlags & { workspace?: string },
): Promise<void> {
  const { run, status, solution, message } = result;
  const { anchors } = solution;
  printResult(flags, runJson(scene, result), () => runLines(scene, result));
  if (status === 'paused' && run !== null) {
    note(`To go on: holdfast resume ${run} --workspace "${flags.workspace}"`);
  }
  if (message !== null) throw new Error(message);
  if (status === 'paused' && anchors.length === 0) return;
  // How long the list would be was not known when --first was given.
  const first = Math.min(flags.first ?? Infinity, anchors.length);
  await writeOut({ ...scene, anchors, run: result }, { ...flags, first });
}
