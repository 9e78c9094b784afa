/** Requests for runs on a stored graph. Nothing is stored until all have passed `deriveRun` and `prepareRun`. */
import { availableParallelism } from 'node:os';
import type { NewComparison, NewRun, RunCheck, RunId } from '../../../src-shared/api';
import { barredSentence } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { NO_CURRENCIES } from '../../../src-shared/money';
import { columnsUsedBy, isAssuming } from '../../../src-shared/plan';
import { settingsFor } from '../../../src-shared/run-settings';
import type { ColumnView } from '../../workspace/column-store';
import type { Owner } from '../../workspace/owners';
import type { RunDraft } from '../../workspace/run-store';
import { consentsOn } from '../consents/consents';
import { bestListOf } from '../launches/outreach';
import type { NamedProblem } from '../problem/named-problem';
import type { QueryContext } from '../stored/query-context';
import { deriveRun, type DerivedRun } from './derive-run';
import { prepareRun, type PreparedRun } from './prepare-run';

/** A run that is ready to be stored, with what to tell the user first. */
export type CheckedRun = RunDraft & PreparedRun & Pick<DerivedRun, 'barred' | 'notes'>;

export function checkRun(context: QueryContext, request: NewRun): CheckedRun {
  const { graph, name, settings } = request;
  const derived = derive(context, request);
  const prepared = prepareRun(derived, settings, { startFrom: bestListsOf(context, request) });
  return { ...prepared, ...recordOf(derived), graph, name, columns: columnsOf(context, request) };
}

export function previewRun(context: QueryContext, request: NewRun): RunCheck {
  const { vertexCount } = context.graph(request.graph).network.graph;
  try {
    const { plan, campaign, warning, barred, notes } = checkRun(context, request);
    const eligible = campaign.eligible?.reduce((count, may) => count + may, 0) ?? vertexCount;
    return {
      problem: null,
      warning,
      eligible,
      costCurrency: plan.costCurrency,
      valueCurrency: plan.valueCurrency,
      notes: [barredSentence(barred) ?? [], notes].flat(),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message, warning: null, eligible: 0, notes: [], ...NO_CURRENCIES };
  }
}

export async function createComparison(
  context: QueryContext,
  request: NewComparison,
  owner: Owner,
): Promise<RunId[]> {
  const { graph, goal, methods, seconds, plan } = request;
  const derived = derive(context, request);
  const machine = { cores: availableParallelism(), assumes: isAssuming(plan) };
  const prepared = [...new Set(methods)].map((method) => {
    const settings = settingsFor(method, goal, { seconds }, machine);
    return { ...prepareRun(derived, settings, { asYardstick: true }), ...recordOf(derived) };
  });
  const { runs } = context.workspace;
  const comparison = runs.nextComparison();
  const columns = columnsOf(context, request);
  const created: RunId[] = [];
  for (const run of prepared)
    created.push(await runs.create({ ...run, graph, name: null, comparison, columns }, owner));
  return created;
}

function derive(
  context: QueryContext,
  { graph, plan, earlier }: Pick<NewRun, 'graph' | 'plan' | 'earlier'>,
): DerivedRun {
  return deriveRun(context.graph(graph), plan, consentsOn(context, graph), earlier);
}

export function recordOf({
  barred,
  optOuts,
  notes,
}: DerivedRun): Omit<DerivedRun, keyof NamedProblem> {
  return { barred, optOuts, notes };
}

/** Of a table that another run joined, it gets only what it uses, and the label that the graph shows. */
function columnsOf(
  { workspace }: QueryContext,
  { graph, plan, after }: Pick<NewRun, 'graph' | 'plan' | 'after'>,
): ColumnView {
  const { columns, runs, graphs } = workspace;
  const before = after === undefined ? null : columns.ofRun(after, runs.summary(after).graph);
  const { labelColumn } = before ?? graphs.get(graph);
  const inherited = before?.columns.map(({ name }) => name) ?? [labelColumn ?? []].flat();
  return columns.forRun(graph, [...inherited, ...columnsUsedBy(plan)], labelColumn);
}

function bestListsOf(context: QueryContext, { graph, startFrom }: NewRun): Vertex[][] {
  return startFrom.map((run) => {
    const source = context.workspace.runs.summary(run);
    if (source.graph !== graph) {
      throw new InputError(`"${source.name}" ran on another graph. Start from a run of this one.`);
    }
    if (!source.best) throw new InputError(`"${source.name}" has no list yet. Leave it out.`);
    return [...bestListOf(context, source)];
  });
}
