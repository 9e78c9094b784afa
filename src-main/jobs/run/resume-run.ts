import type { RunId, RunSummary } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { option } from '../../../src-shared/options/mentions';
import { PARAMETERS } from '../../../src-shared/options/parameters';
import { ENDING_TEXT, isCutShort, type RunSettings } from '../../../src-shared/run-settings';
import type { Workspace } from '../../workspace/workspace';

/**
 * Queues a paused or finished run as this process's own. With `further` it works for that many seconds from
 * now; without, for what is left of its time.
 */
export function resumeRun(workspace: Workspace, run: RunId, further: number | null): void {
  const decide = (): RunSettings => settingsToGoOn(workspace.runs.summary(run), further);
  // Asked first without the lock, so that a refusal leaves the file as it was.
  workspace.states.refuseIfElsewhere(run);
  decide();
  workspace.states.claim(run, decide);
}

/** Here further time comes on top of the time that is left, so asking for more never gives less. */
export function extendRun(workspace: Workspace, run: RunId, further: number | null): void {
  workspace.states.refuseIfElsewhere(run);
  const { status, ending, settings, seconds } = workspace.runs.summary(run);
  const limit = settings.seconds;
  if (status !== 'queued' && status !== 'running') {
    const left = ending === null ? Math.max(0, (limit ?? 0) - seconds) : 0;
    resumeRun(workspace, run, further === null ? null : left + further);
  } else if (further !== null && limit !== null) {
    workspace.states.setSettings(run, { ...settings, seconds: timeLimitOf(limit + further) });
  }
}

function timeLimitOf(seconds: number): number {
  return Math.min(seconds, PARAMETERS.seconds.takes.max);
}

function settingsToGoOn(summary: RunSummary, further: number | null): RunSettings {
  const { id, status, ending, settings, seconds, steps } = summary;
  if (status === 'queued' || status === 'running') {
    throw new InputError(`Run ${id} is ${status} already.`);
  }
  if (ending !== null && !isCutShort(ending)) {
    throw new InputError(`Run ${id} is finished, with nothing left to do. ${ENDING_TEXT[ending]}`);
  }
  const stepsDone = steps >= (settings.steps ?? Infinity);
  if (further !== null) {
    const limit = timeLimitOf(seconds + further);
    return { ...settings, seconds: limit, steps: stepsDone ? null : settings.steps };
  }
  if (ending !== null && (stepsDone || seconds >= (settings.seconds ?? Infinity))) {
    throw new InputError(
      `Run ${id} is finished. Give it more time (${option('seconds')}) to let it go on.`,
    );
  }
  return settings;
}
