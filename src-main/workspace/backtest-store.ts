import type { Backtest, BacktestId, GraphId, StoredBacktest } from '../../src-shared/api';
import { backtestResult } from '../../src-shared/api/follow-ups';
import { campaignPlan } from '../../src-shared/api/schemas';
import { reusablePlan } from '../../src-shared/campaign';
import type { CampaignPlan } from '../../src-shared/plan';
import type { Connection } from './connection';

type Row = Omit<StoredBacktest, 'plan' | 'result'> & Record<'plan' | 'result', string>;

/** The results of backtests. Each goes when its graph does. */
export class BacktestStore {
  constructor(private readonly db: Connection) {}

  /** Newest first, over all graphs. */
  list(): StoredBacktest[] {
    const sql =
      'SELECT id, graph, created_at AS createdAt, plan, result FROM backtests ORDER BY id DESC';
    return this.db.all<Row>(sql).map((row) => ({
      ...row,
      plan: this.db.parse(campaignPlan, row.plan, `backtest ${row.id}`),
      result: this.db.parse(backtestResult, row.result, `backtest ${row.id}`),
    }));
  }

  /** The plan is kept for a run to take up, and so without its opt-outs. */
  add(graph: GraphId, plan: CampaignPlan, result: Backtest): BacktestId {
    return this.db.change('runs', () =>
      this.db.insert('backtests', {
        graph,
        created_at: new Date().toISOString(),
        // What could not be read back must not be stored.
        plan: JSON.stringify(campaignPlan.parse(reusablePlan(plan).plan)),
        result: JSON.stringify(backtestResult.parse(result)),
      }),
    );
  }
}
