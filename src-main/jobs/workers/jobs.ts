/** All that a worker can be asked to do. Each job loads its own code, so a worker starts quickly. */
import { availableParallelism } from 'node:os';
import type { Reply, Request } from '../../../src-shared/api';
import type { AnchorSetId, GraphId, RunId } from '../../../src-shared/api/common';
import type { Erasure } from '../../../src-shared/api/consents';
import type { INSIGHT_ENDPOINTS, SAMPLING_ENDPOINTS } from '../../../src-shared/api/insights';
import type { Backtest } from '../../../src-shared/api/later';
import type { NewRun } from '../../../src-shared/api/runs';
import type {
  ImportOptions,
  ImportPreview,
  JoinReport,
  ListMatch,
  ListOptions,
  RecipePreview,
} from '../../../src-shared/imports';
import type { ListSource } from '../../campaign/lists/read-list';
import { isPassingFault } from '../../workspace/errors';
import type { Owner } from '../../workspace/owners';
import type { Rest } from '../../workspace/run-states';
import { Workspace } from '../../workspace/workspace';
import type { ConsentQuestion } from '../consents/questions';
import type { ListExport } from '../../campaign/export/export-result';
import type { ImportRequest, JoinRequest } from '../../campaign/graphs/import-files';
import type { BacktestRequest } from '../../campaign/backtest/backtest';
import type { LaterQuestion } from '../later/questions';
import { QueryContext } from '../../campaign/stored/query-context';
import type { Progress } from '../run/progress';

export type InsightName = keyof typeof INSIGHT_ENDPOINTS;
export type SamplingName = keyof typeof SAMPLING_ENDPOINTS;

export interface WorkerSetup {
  /** The workspace's file. */
  path: string;
  threadEntry: string;
}

export interface PhaseProgress {
  phase: string;
  fraction: number | null;
}

/** The runs that a worker makes or works on belong to the process that asked. */
type Owned<Details> = Details & { owner: Owner };
type Report<Value> = (progress: Value) => void;

export interface Jobs {
  preview(request: { path: string; options: ImportOptions }): Promise<ImportPreview>;
  importGraph(request: ImportRequest, report: Report<PhaseProgress>): Promise<GraphId>;
  previewRecipe(request: { path: string; options: ImportOptions }): Promise<RecipePreview>;
  movedRecipe(request: { graph: GraphId; path: string }): Promise<Reply<'graphs.movedRecipe'>>;
  importSample(request: { folder: string }): Promise<GraphId>;
  previewJoin(request: JoinRequest): Promise<JoinReport>;
  joinTable(request: JoinRequest): Promise<Reply<'graphs.joinTable'>>;
  readList(request: { graph: GraphId; from: ListSource; options: ListOptions }): Promise<ListMatch>;
  anchorSet(request: Request<'anchorSets.get'>): Promise<Reply<'anchorSets.get'>>;
  saveWhatIf(request: Request<'anchorSets.save'>): Promise<AnchorSetId>;
  checkRun(request: NewRun): Promise<Reply<'runs.check'>>;
  createRun(request: Owned<NewRun>): Promise<RunId>;
  createComparison(request: Owned<Request<'runs.compare'>>): Promise<RunId[]>;
  replaceDeclined(request: Owned<{ run: RunId }>): Promise<RunId>;
  run(request: Owned<{ run: RunId }>, report: Report<Progress>): Promise<Rest>;
  insight(request: { name: InsightName; request: unknown }): Promise<unknown>;
  sample(request: { name: SamplingName; request: unknown }): Promise<unknown>;
  later(request: { name: LaterQuestion; request: unknown }): Promise<unknown>;
  consents(request: { name: ConsentQuestion; request: unknown }): Promise<unknown>;
  rememberOptOuts(request: null): Promise<void>;
  eraseMember(request: { id: string }): Promise<Erasure>;
  backtest(request: BacktestRequest, report: Report<PhaseProgress>): Promise<Backtest>;
  exportList(request: ListExport): Promise<string[]>;
  saveCopy(request: { target: string }): void;
  tidy(request: null): Promise<void>;
}

export type JobName = keyof Jobs;

/** Nobody watches a worker wait, so it outlasts another program's long transaction. */
const PATIENCE_MS = 30_000;

export function createJobs({ path, threadEntry }: WorkerSetup, pause: AbortSignal): Jobs {
  const workspace = Workspace.open(path, { patienceMs: PATIENCE_MS, ifOlder: 'read' });
  const context = new QueryContext(workspace);
  const threads = { count: availableParallelism(), entry: threadEntry };
  let insights: Promise<Record<InsightName, (request: never) => unknown>> | undefined;

  return {
    preview: async (file) =>
      (await import('../../formats/preview')).previewImport(file.path, file.options),
    importGraph: async (request, report) =>
      (await import('../../campaign/graphs/import-files')).importGraph(workspace, request, (phase, fraction) =>
        report({ phase, fraction }),
      ),
    previewRecipe: async (file) =>
      (await import('../../formats/preview')).previewRecipe(file.path, file.options),
    movedRecipe: async ({ graph, path: newer }) =>
      (await import('../../campaign/graphs/update')).movedRecipe(workspace.graphs.get(graph), newer),
    importSample: async ({ folder }) =>
      (await import('../../campaign/graphs/import-files')).importSample(workspace, folder),
    previewJoin: async (request) =>
      (await import('../../campaign/graphs/import-files')).previewJoin(workspace, request),
    joinTable: async (request) => (await import('../../campaign/graphs/import-files')).joinTable(workspace, request),

    readList: async ({ graph, from, options }) =>
      (await import('../../campaign/lists/read-list')).readList(
        from,
        context.members(graph),
        options,
      ),
    anchorSet: async ({ anchorSet }) =>
      (await import('../../campaign/insights/anchor-sets')).describeAnchorSet(context, anchorSet),
    saveWhatIf: async (request) =>
      (await import('../../campaign/insights/anchor-sets')).saveWhatIf(context, request, threads),

    checkRun: async (request) => (await import('../../campaign/runs/new-run')).previewRun(context, request),
    createRun: async ({ owner, ...request }) =>
      workspace.runs.create(
        (await import('../../campaign/runs/new-run')).checkRun(context, request),
        owner,
      ),
    createComparison: async ({ owner, ...request }) =>
      (await import('../../campaign/runs/new-run')).createComparison(context, request, owner),
    replaceDeclined: async ({ run, owner }) =>
      workspace.runs.create(
        (await import('../../campaign/runs/new-run')).checkReplacement(context, run),
        owner,
      ),
    async run({ run, owner }, onProgress) {
      const { restAfter, workOnRun } = await import('../run/stored-run');
      try {
        const control = { signal: pause, threadEntry, onProgress };
        const { status, ending, message } = await workOnRun(workspace, run, owner, control);
        return { status, ending, message };
      } catch (error) {
        if (!isPassingFault(error)) throw error;
        return restAfter(error);
      }
    },

    async insight({ name, request }) {
      insights ??= import('../../campaign/insights/list-views').then((module) => module.createInsightHandlers(context));
      return (await insights)[name](request as never);
    },
    async sample({ name, request }) {
      const { samplingHandlers } = await import('../../campaign/insights/risk');
      return samplingHandlers(context, threads)[name](request as never);
    },
    later: async ({ name, request }) =>
      (await import('../later/questions')).laterQuestions(context)[name](request as never),
    consents: async ({ name, request }) =>
      (await import('../consents/questions')).consentQuestions(context)[name](request as never),
    rememberOptOuts: async () => (await import('../../campaign/consents/consents')).rememberOptOuts(workspace),
    eraseMember: async ({ id }) => (await import('../../campaign/consents/erasure')).eraseMember(workspace, id),
    backtest: async (request, report) =>
      (await import('../../campaign/backtest/backtest')).backtest(request, {
        threads,
        onProgress: (phase, fraction) => report({ phase, fraction }),
      }),
    exportList: async (request) =>
      (await import('../../campaign/export/export-result')).exportList(context, request, threads),
    saveCopy: ({ target }) => workspace.saveCopy(target),
    tidy: () => workspace.reclaim(),
  };
}
