import type { Graph } from '../../../src-shared/graph';
import type { MethodName } from '../../../src-shared/methods';
import { budget, problemOf } from '../../support/graphs';
import { BUDGET } from '../support/options';
import { runMethod, type Ran } from '../support/run-method';
import type { Plot } from './plot';

export type Row = Record<string, string | number>;

export interface Findings {
  rows: Row[];
  plot: Plot;
}

export interface Experiment {
  title: string;
  measure(lab: Lab): Findings | Promise<Findings>;
}

export const OUT_OF_TIME = 'out of time';

/** One graph, with the runs that several experiments share. */
export class Lab {
  private readonly runs = new Map<MethodName, Ran>();

  constructor(
    readonly graph: Graph,
    readonly seconds: number,
  ) {}

  /** Each method at the paper's budget. A run's `ending` is null if it ran out of time. */
  async run(...methods: MethodName[]) {
    const problem = problemOf(this.graph, budget(BUDGET));
    for (const method of methods) {
      if (!this.runs.has(method))
        this.runs.set(method, await runMethod(problem, method, { seconds: this.seconds }));
    }
    return methods.map((method) => ({ method, ...this.runs.get(method)! }));
  }
}
