/** Greedy beside the other methods. */
import type { MethodName } from '../../../src-shared/methods';
import { budget, problemOf } from '../../support/graphs';
import { rounded } from '../support/report';
import { runMethod } from '../support/run-method';
import { OUT_OF_TIME, type Experiment, type Findings, type Lab } from './lab';

const HEURISTICS: MethodName[] = [
  'greedy',
  'combinational',
  'shapley',
  'upstair-dag',
  'upper-bound',
  'successive-degree',
  'degree',
  'coreness',
];
const BUDGETS = [1, 10, 20, 50, 80, 100];
const LARGE_BUDGETS = [1, 10, 100, 500, 1000];

async function curves(lab: Lab, methods: MethodName[]): Promise<Findings> {
  const runs = await lab.run(...methods);
  return {
    rows: runs.map(({ method, curve, ending }) => ({
      method,
      ...Object.fromEntries(
        BUDGETS.map((b) => [`b = ${b}`, curve[b - 1] ?? (ending ? curve.at(-1) : OUT_OF_TIME)]),
      ),
    })),
    plot: {
      x: 'Budget',
      y: 'Gain',
      lines: runs.map(({ method, curve }) => ({
        name: method,
        points: curve.map((gain, i) => [i + 1, gain]),
      })),
    },
  };
}

async function totals(lab: Lab, methods: MethodName[], y: 'gain' | 'seconds'): Promise<Findings> {
  const runs = await lab.run(...methods);
  return {
    rows: runs.map(({ method, gain, seconds, ending }) => ({
      method,
      gain: ending ? gain : OUT_OF_TIME,
      seconds: rounded(seconds),
    })),
    plot: {
      x: 'Method',
      y,
      bars: runs.map((run) =>
        run.ending ? [run.method, run[y]] : [`${run.method} (${OUT_OF_TIME})`, null],
      ),
    },
  };
}

export const coverage: Experiment = {
  title: 'follower coverage',
  measure: (lab) => curves(lab, ['greedy', 'coreness-gain', 'betweenness', 'closeness']),
};

export const heuristics: Experiment = {
  title: 'the heuristics at budget 100',
  measure: (lab) => totals(lab, HEURISTICS, 'gain'),
};

export const timeAgainstGac: Experiment = {
  title: 'time against gac',
  measure: (lab) => totals(lab, ['greedy', 'gac'], 'seconds'),
};

export const gainAgainstBudget: Experiment = {
  title: 'gain against budget',
  measure: (lab) => curves(lab, HEURISTICS),
};

export const timeAgainstBudget: Experiment = {
  title: 'time against budget',
  async measure({ graph, seconds }) {
    const problem = problemOf(graph, budget(LARGE_BUDGETS.at(-1)!));
    const lines: { name: string; points: [number, number][] }[] = [];
    // A smaller budget's run is the start of a larger one's.
    for (const name of ['greedy', 'gac'] as const) {
      lines.push({ name, points: [...(await runMethod(problem, name, { seconds })).growth] });
    }
    const rows = lines.map(({ name, points }) => {
      const reached = LARGE_BUDGETS.map(
        (b) => [`b = ${b}, seconds`, points.find(([size]) => size >= b)?.[1]] as const,
      );
      return {
        method: name,
        ...Object.fromEntries(
          reached.map(([b, time]) => [b, time ? rounded(time) : 'not reached']),
        ),
      };
    });
    return { rows, plot: { x: 'Budget', y: 'Seconds', lines } };
  },
};
