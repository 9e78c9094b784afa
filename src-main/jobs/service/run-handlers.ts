import type { Handlers, RunId } from '../../../src-shared/api/common';
import type { RUN_ENDPOINTS } from '../../../src-shared/api/runs';
import { resumeRun, timeLimitOf } from '../run/resume-run';
import type { Parts } from './parts';
import { PAUSED, STOPPED } from './supervisor';

export function runHandlers(parts: Parts): Handlers<typeof RUN_ENDPOINTS> {
  const { workspace, workers, supervisor } = parts;
  const { runs, states, anchorSets, owners } = workspace;

  /** Here further time comes on top of the time that is left, so asking for more never gives less. */
  function resume(run: RunId, further: number | null): void {
    states.refuseIfElsewhere(run);
    const { status, ending, settings, seconds } = runs.summary(run);
    const limit = settings.seconds;
    if (status !== 'queued' && status !== 'running') {
      const left = ending === null ? Math.max(0, (limit ?? 0) - seconds) : 0;
      resumeRun(workspace, run, further === null ? null : left + further);
    } else if (further !== null && limit !== null) {
      states.setSettings(run, { ...settings, seconds: timeLimitOf(limit + further) });
    }
  }

  return {
    'runs.list': () => runs.list(),
    'runs.get': ({ run }) => runs.get(run),
    'runs.check': (request) => workers.ask('checkRun', request),
    'runs.start': async (request) =>
      runs.summary(await workers.ask('createRun', { ...request, owner: owners.self() })),
    'runs.compare': async (request) => {
      const created = await workers.ask('createComparison', { ...request, owner: owners.self() });
      return created.map((run) => runs.summary(run));
    },
    'runs.pause': async ({ run }) => {
      states.refuseIfElsewhere(run);
      await supervisor.halt([run], PAUSED);
      return null;
    },
    'runs.resume': ({ run, seconds }) => {
      resume(run, seconds);
      return null;
    },
    'runs.takeOver': ({ run }) => {
      workspace.takeOver(run);
      return null;
    },
    'runs.stop': async ({ run }) => {
      states.refuseIfElsewhere(run);
      await supervisor.halt([run], STOPPED);
      if (runs.summary(run).status === 'paused') {
        resumeRun(workspace, run, null);
        states.release(run, STOPPED);
      }
      return null;
    },
    'runs.edit': ({ run, ...changes }) => {
      runs.edit(run, changes);
      return null;
    },
    'runs.delete': async ({ run }) => {
      await supervisor.halt([run], PAUSED);
      runs.delete(run);
      return null;
    },
    'runs.restore': ({ run }) => {
      runs.restore(run);
      return null;
    },
    'runs.answer': ({ run, ids, answer }) => {
      runs.answer(run, ids, answer);
      return null;
    },
    'runs.replaceDeclined': async ({ run }) =>
      runs.summary(await workers.ask('replaceDeclined', { run, owner: owners.self() })),
    'anchorSets.get': (request) => workers.ask('anchorSet', request),
    'anchorSets.save': async (request) => anchorSets.get(await workers.ask('saveWhatIf', request)),
    'anchorSets.delete': ({ anchorSet }) => {
      anchorSets.deleteWhatIf(anchorSet);
      return null;
    },
  };
}
