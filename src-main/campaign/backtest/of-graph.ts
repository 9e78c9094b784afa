/**
 * The app's backtest: the members have a stored graph's tables, and the do-not-contact list holds.
 * Their answers do not, since those came after the cut.
 */
import type { BacktestId, GraphId } from '../../../src-shared/api';
import { membersIn, withTable } from '../../../src-shared/network';
import { leaveOn, type CampaignPlan } from '../../../src-shared/plan';
import { peel } from '../../engine/cores/peel';
import { fileNameOf } from '../../formats/bytes/file';
import { doNotContactOf, NO_CONSENTS } from '../consents/consents';
import { tableCarriedTo } from '../graphs/update';
import { deriveRun } from '../runs/derive-run';
import type { QueryContext } from '../stored/query-context';
import { backtest, type BacktestControl, type BacktestRequest } from './backtest';

/** The result is stored with the graph. */
export async function backtestOfGraph(
  context: QueryContext,
  { graph, plan, ...request }: BacktestRequest & { graph: GraphId; plan: CampaignPlan },
  control: BacktestControl,
): Promise<BacktestId> {
  const { workspace } = context;
  const { result } = await backtest(request, control, ({ network, report, recipe }) => {
    const source = { name: fileNameOf(request.path), synthetic: false, report, recipe };
    const first = { source, network, coreness: peel(network.graph).coreness };
    const table = tableCarriedTo(first, context.members(graph));
    const members = { ...membersIn(network), table };
    const consents = { ...NO_CONSENTS, doNotContact: doNotContactOf(workspace) };
    // Whether there was a forecast at the cut shows only now.
    const leave = leaveOn(network.activity?.summary, plan);
    const named = { ...first, network: withTable(network, table) };
    return { ...deriveRun(named, { ...plan, leave }, consents), members };
  });
  return workspace.backtests.add(graph, plan, result);
}
