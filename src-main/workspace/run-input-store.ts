import { mean } from 'd3-array';
import * as z from 'zod';
import type { RunId } from '../../src-shared/api';
import { campaignPlan } from '../../src-shared/api/schemas';
import { uncertaintyOf, type Campaign } from '../../src-shared/campaign';
import type { Vertex } from '../../src-shared/graph';
import { summaryOf, type CampaignPlan, type PlanSummary } from '../../src-shared/plan';
import type { ArrayId, ArrayStore, PutArray } from './array-store';
import { areAmounts, areDistinctVertices } from './checks';
import type { Connection } from './connection';

export interface RunInputs {
  plan: CampaignPlan;
  campaign: Campaign;
  startFrom: Vertex[][];
}

interface InputRow {
  eligible: ArrayId | null;
  costs: ArrayId | null;
  vertex_values: ArrayId | null;
  /** Null unless they come from a column. */
  rates: ArrayId | null;
  /** Null unless they come from a column or the forecast. */
  leave_chances: ArrayId | null;
  scores: ArrayId | null;
  keep: string;
  unanswered: string;
  start_from: string;
  plan: string;
}

const vertexList = z.array(z.int());
const vertexLists = z.array(vertexList);

export async function stageInputs(put: PutArray, inputs: RunInputs): Promise<InputRow> {
  const { eligible, costs, values, scores, keep, unanswered, uncertainty } = inputs.campaign;
  const putOwn = async (chances?: number | Float64Array): Promise<ArrayId | null> =>
    chances instanceof Float64Array ? put(chances) : null;
  return {
    eligible: eligible && (await put(eligible)),
    costs: costs && (await put(costs)),
    vertex_values: values && (await put(values)),
    scores: scores && (await put(scores)),
    rates: await putOwn(uncertainty?.rates),
    leave_chances: await putOwn(uncertainty?.leaveChances),
    keep: JSON.stringify(keep),
    unanswered: JSON.stringify(unanswered),
    start_from: JSON.stringify(inputs.startFrom.map((list) => [...new Set(list)])),
    // What could not be read back must not be stored.
    plan: JSON.stringify(campaignPlan.parse(inputs.plan)),
  };
}

/** What a run was given, kept as it was so that it means the same whatever changes around it. */
export class RunInputStore {
  /** Only an erasure changes a plan, and it moves the revision of the graphs. */
  private readonly summaries = new Map<RunId, { revision: number; plan: PlanSummary }>();

  constructor(
    private readonly db: Connection,
    private readonly arrays: ArrayStore,
  ) {}

  plan(run: RunId): CampaignPlan {
    return this.db.parse(campaignPlan, this.row(run).plan, describe(run));
  }

  /** A run's summary is read many times a second, and a plan's lists can be megabytes. */
  summary(run: RunId): PlanSummary {
    const revision = this.db.revision('graphs');
    const known = this.summaries.get(run);
    if (known?.revision === revision) return known.plan;
    const sql = `SELECT json_remove(plan, '$.exclude', '$.only', '$.keep') FROM run_inputs
      WHERE run = ? AND json_valid(plan)`;
    const [json = ''] = this.db.column<string>(sql, run);
    const plan = summaryOf(this.db.parse(campaignPlan, json, describe(run)));
    this.summaries.set(run, { revision, plan });
    return plan;
  }

  read(run: RunId, vertexCount: number): RunInputs {
    const row = this.row(run);
    const what = describe(run);
    const numbers = (id: ArrayId | null): Float64Array | null =>
      id === null ? null : this.arrays.read<Float64Array>(id, Float64Array, vertexCount, what);
    const amounts = (id: ArrayId | null, isNeeded = false): Float64Array | null => {
      const found = numbers(id);
      if (found ? !areAmounts(found) : isNeeded) throw this.db.damaged(what);
      return found;
    };
    const eligible =
      row.eligible === null
        ? null
        : this.arrays.read<Uint8Array>(row.eligible, Uint8Array, vertexCount, what);
    const keep = this.db.parse(vertexList, row.keep, what);
    const unanswered = this.db.parse(vertexList, row.unanswered, what);
    const startFrom = this.db.parse(vertexLists, row.start_from, what);
    if (![keep, unanswered, ...startFrom].every((list) => areDistinctVertices(list, vertexCount))) {
      throw this.db.damaged(what);
    }
    const plan = this.db.parse(campaignPlan, row.plan, what);
    const rates = plan.rateColumn === null ? null : amounts(row.rates, true);
    const goesByMember = plan.leave === 'forecast' || plan.leaveColumn !== null;
    const leaveChances = amounts(row.leave_chances, goesByMember);
    return {
      plan,
      campaign: {
        eligible,
        keep,
        unanswered,
        costs: amounts(row.costs),
        values: amounts(row.vertex_values),
        core: plan.core,
        scores: numbers(row.scores),
        uncertainty: uncertaintyOf(plan, { rates, leaveChances }),
      },
      startFrom,
    };
  }

  /**
   * Stages a run's chances of leaving and its scores without one member's, who then leaves as the others do
   * on average. The function that it gives puts them in place, within the caller's transaction.
   */
  async stageErasure(
    put: PutArray,
    run: RunId,
    vertex: Vertex,
    vertexCount: number,
  ): Promise<() => void> {
    const { scores, uncertainty } = this.read(run, vertexCount).campaign;
    const chances = uncertainty?.leaveChances;
    const withOwn = async (own: number, all: Float64Array): Promise<ArrayId> =>
      put(all.with(vertex, own));
    const row = {
      scores: scores && (await withOwn(NaN, scores)),
      leave_chances:
        chances instanceof Float64Array
          ? await withOwn(mean(chances.with(vertex, NaN)) ?? 0, chances)
          : null,
    };
    return () => void this.db.update('run_inputs', row, { run });
  }

  private row(run: RunId): InputRow {
    const row = this.db.one<InputRow>('SELECT * FROM run_inputs WHERE run = ?', run);
    if (!row) throw this.db.damaged(describe(run));
    return row;
  }
}

function describe(run: RunId): string {
  return `the campaign of run ${run}`;
}
