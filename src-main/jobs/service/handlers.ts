import { join } from 'node:path';
import type { GraphId, Handlers, RunId } from '../../../src-shared/api/common';
import type { GRAPH_ENDPOINTS } from '../../../src-shared/api/graphs';
import type { LATER_ENDPOINTS } from '../../../src-shared/api/later';
import type { RUN_ENDPOINTS } from '../../../src-shared/api/runs';
import { SAMPLE_COMMUNITY, SAMPLE_LOG } from '../../../src-shared/samples';
import { backupsHolding } from '../../workspace/backups';
import { unlessFaulty } from '../../workspace/errors';
import type { Workspace } from '../../workspace/workspace';
import type { LaterQuestion } from '../later/questions';
import { resumeRun, timeLimitOf } from '../run/resume-run';
import type { WorkerPool } from '../workers/worker-pool';
import { relayTo } from './relay';
import type { ServiceOptions } from './service-options';
import { PAUSED, STOPPED, type Supervisor } from './supervisor';
import type { WatchedWork } from './watched-work';

/** What the handlers work with. They touch rows here, and leave all that grows with a graph to workers. */
export interface Parts {
  readonly options: ServiceOptions;
  readonly workspace: Workspace;
  readonly workers: WorkerPool;
  readonly supervisor: Supervisor;
  readonly imports: WatchedWork;
  readonly backtests: WatchedWork;
  /** Gives back, in the background, the space of what was deleted or left half-written. */
  readonly tidy: () => void;
}

export function graphHandlers(parts: Parts): Handlers<typeof GRAPH_ENDPOINTS> {
  const { workspace, workers, supervisor, imports, tidy } = parts;
  const { resolveFile, sampleFolder, log } = parts.options;
  const { graphs } = workspace;
  let addingSample: Promise<GraphId> | null = null;

  return {
    'graphs.list': () => graphs.list(),
    'graphs.preview': ({ file, options }) =>
      workers.ask('preview', { path: resolveFile(file), options }),
    'graphs.previewRecipe': ({ file, options }) =>
      workers.latest('preview', 'recipe', (worker) =>
        worker.call('previewRecipe', { path: resolveFile(file), options }),
      ),
    'graphs.movedRecipe': ({ file, graph }) =>
      workers.latest('preview', 'recipe', (worker) =>
        worker.call('movedRecipe', { path: resolveFile(file), graph }),
      ),
    'graphs.import': async ({ file, ...rest }) => {
      const path = resolveFile(file);
      const request = { ...rest, path, synthetic: path === join(sampleFolder, SAMPLE_LOG.file) };
      const graph = await imports
        .run((worker, report) => worker.call('importGraph', request, report))
        .finally(tidy);
      if (graph === null) return null;
      log(`Graph ${graph}: imported`);
      return graphs.get(graph);
    },
    'graphs.cancelImport': async () => {
      await imports.cancel();
      return null;
    },
    'graphs.addSample': async () => {
      const present = graphs
        .list()
        .find(({ synthetic, sourceName }) => synthetic && sourceName === SAMPLE_COMMUNITY.file);
      if (present) return present;
      // It is small, and this has the query worker started by the time the first run is asked for.
      addingSample ??= workers
        .ask('importSample', { folder: sampleFolder })
        .finally(() => (addingSample = null));
      return graphs.get(await addingSample);
    },
    'graphs.rename': ({ graph, name }) => {
      graphs.rename(graph, name);
      return null;
    },
    'graphs.delete': async ({ graph }) => {
      await supervisor.halt(workspace.runs.ofGraph(graph), PAUSED);
      await workers.alone('housekeeping', (worker) => worker.call('rememberOptOuts', null));
      workspace.deleteGraph(graph);
      tidy();
      return { backups: backupsHolding(workspace.path, (held) => held.graphs.includes(graph)) };
    },
    'graphs.previewJoin': ({ file, ...request }) =>
      workers.ask('previewJoin', { ...request, path: resolveFile(file) }),
    'graphs.joinTable': ({ file, ...rest }) => {
      const request = { ...rest, path: resolveFile(file) };
      return workers.alone('import', (worker) => worker.call('joinTable', request)).finally(tidy);
    },
    'graphs.setLabel': ({ graph, column }) => {
      graphs.setLabel(graph, column);
      return null;
    },
    'lists.read': ({ from: given, ...request }) => {
      const from = 'file' in given ? { path: resolveFile(given.file) } : given;
      // A workspace that cannot be written can still have a list read against it.
      if ('path' in from) unlessFaulty(() => workspace.inputFiles.add([from.path]));
      return workers.ask('readList', { ...request, from });
    },
  };
}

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
      return { backups: backupsHolding(workspace.path, (held) => held.runs.includes(run)) };
    },
    'runs.restore': ({ run }) => {
      runs.restore(run);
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

export function laterHandlers({
  workers,
  backtests,
  options,
}: Parts): Handlers<typeof LATER_ENDPOINTS> {
  const asking = relayTo<LaterQuestion>((question) => workers.ask('later', question));
  return {
    'later.followUp': asking('later.followUp'),
    'later.nextRound': asking('later.nextRound'),
    'later.backtest': ({ file, ...request }) =>
      backtests.run((worker, report) =>
        worker.call('backtest', { ...request, path: options.resolveFile(file) }, report),
      ),
    'later.cancelBacktest': async () => {
      await backtests.cancel();
      return null;
    },
  };
}
