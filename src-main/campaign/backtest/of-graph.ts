/**
 * The app's backtest: the members have a stored graph's tables, and the do-not-contact list holds.
 * Their answers do not, since those came after the cut.
 */
import type { Backtest, GraphId } from '../../../src-shared/api';
import { membersIn, withTable } from '../../../src-shared/network';
import type { CampaignPlan } from '../../../src-shared/plan';
import { doNotContactOf } from '../consents/consents';
import { tableCarriedTo } from '../graphs/update';
import { deriveRun } from '../runs/derive-run';
import type { QueryContext } from '../stored/query-context';
import { asNamedGraph, backtest, type BacktestControl, type BacktestRequest } from './backtest';

export function backtestOfGraph(
  context: QueryContext,
  { graph, plan, ...request }: BacktestRequest & { graph: GraphId; plan: CampaignPlan },
  control: BacktestControl,
): Promise<Backtest> {
  return backtest(request, control, (read) => {
    const first = asNamedGraph(request.path, read);
    const table = tableCarriedTo(first, context.members(graph));
    const members = { ...membersIn(first.network), table };
    const consents = { answers: new Map(), doNotContact: doNotContactOf(context.workspace) };
    const named = { ...first, network: withTable(first.network, table) };
    return { ...deriveRun(named, plan, consents), members };
  });
}
