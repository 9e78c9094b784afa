import type { RunSettings } from '../../src-shared/run-settings';
import { runWarning } from '../engine/problem/run-warning';
import { checkRun } from '../jobs/campaign/check-run';
import { settingOf } from '../jobs/export/subject';
import { executeRun } from '../jobs/run/run-job';
import type { FileScene } from './scene';
import { catchInterruptions } from './terminal/interruption';
import { note } from './terminal/output';
import { terminalControl, type Improvement, type Runner } from './work';

export function checkAndWarn(scene: FileScene, settings: RunSettings, comparing = false): void {
  checkRun(scene.network, scene.campaign, settings, { comparing });
  const warning = runWarning({ ...settingOf(scene), goal: settings.goal }, settings);
  if (warning === null) return;
  // The warning may offer Ctrl-C, which then has to work.
  catchInterruptions();
  note(warning);
}

/** Opens or creates the workspace, if there is one: call it only once the input is known to be good. */
export async function withRunner<Result>(
  scene: FileScene,
  { workspace, comparing = false }: { workspace?: string; comparing?: boolean },
  use: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  if (workspace === undefined) return use(unstoredRunner(scene));
  const { storedRunner, withWorkspace } = await import('./stored-runs');
  return withWorkspace(
    workspace,
    async (opened) => use(await storedRunner(opened, scene, comparing)),
    { create: true },
  );
}

function unstoredRunner(scene: FileScene): Runner {
  return async (settings, startFrom = []) => {
    const improvements: Improvement[] = [];
    const outcome = await executeRun(
      { problem: { ...settingOf(scene), goal: settings.goal }, settings, startFrom },
      { ...terminalControl(settings), onImprovement: (found) => improvements.push(found) },
    );
    return { ...outcome, run: null, settings, improvements };
  };
}
