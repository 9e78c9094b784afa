import * as z from 'zod';
import {
  campaignPlan,
  type Assumptions,
  type CampaignPlan,
} from '../../src-shared/api/campaign-plan';
import type { RunId } from '../../src-shared/api/common';
import type { Campaign, Uncertainty } from '../../src-shared/campaign';
import type { Vertex } from '../../src-shared/graph';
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
  keep: string;
  start_from: string;
  plan: string;
}

const vertexList = z.array(z.int());
const vertexLists = z.array(vertexList);

export async function stageInputs(put: PutArray, inputs: RunInputs): Promise<InputRow> {
  const { eligible, costs, values, keep, uncertainty } = inputs.campaign;
  return {
    eligible: eligible && (await put(eligible)),
    costs: costs && (await put(costs)),
    vertex_values: values && (await put(values)),
    rates: uncertainty?.rates instanceof Float64Array ? await put(uncertainty.rates) : null,
    keep: JSON.stringify(keep),
    start_from: JSON.stringify(inputs.startFrom.map((list) => [...new Set(list)])),
    plan: JSON.stringify(inputs.plan),
  };
}

/** What a run was given, kept as it was so that it means the same whatever changes around it. */
export class RunInputStore {
  constructor(
    private readonly db: Connection,
    private readonly arrays: ArrayStore,
  ) {}

  plan(run: RunId): CampaignPlan {
    return this.db.parse(campaignPlan, this.row(run).plan, describe(run));
  }

  read(run: RunId, vertexCount: number): RunInputs {
    const row = this.row(run);
    const what = describe(run);
    const amounts = (id: ArrayId | null): Float64Array | null => {
      if (id === null) return null;
      const numbers = this.arrays.read<Float64Array>(id, Float64Array, vertexCount, what);
      if (!areAmounts(numbers)) throw this.db.damaged(what);
      return numbers;
    };
    const eligible =
      row.eligible === null
        ? null
        : this.arrays.read<Uint8Array>(row.eligible, Uint8Array, vertexCount, what);
    const keep = this.db.parse(vertexList, row.keep, what);
    const startFrom = this.db.parse(vertexLists, row.start_from, what);
    if (![keep, ...startFrom].every((list) => areDistinctVertices(list, vertexCount))) {
      throw this.db.damaged(what);
    }
    const plan = this.db.parse(campaignPlan, row.plan, what);
    const uncertaintyOf = ({ rate, drift, scenarios }: Assumptions): Uncertainty => {
      const rates = typeof rate === 'number' ? rate : amounts(row.rates);
      if (rates === null) throw this.db.damaged(what);
      return { rates, drift, scenarios };
    };
    return {
      plan,
      campaign: {
        eligible,
        keep,
        costs: amounts(row.costs),
        values: amounts(row.vertex_values),
        core: plan.core,
        uncertainty: plan.assumptions && uncertaintyOf(plan.assumptions),
      },
      startFrom,
    };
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
