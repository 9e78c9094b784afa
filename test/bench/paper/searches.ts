/** What goes beyond greedy: the two searches, and the optimum on small extracts. */
import type { Goal } from '../../../src-shared/goal';
import { budget, problemOf, range, target } from '../../support/graphs';
import { extract } from '../support/extract';
import { BUDGET } from '../support/options';
import { rounded } from '../support/report';
import { runMethod, type Ran } from '../support/run-method';
import { OUT_OF_TIME, type Experiment, type Findings, type Lab } from './lab';

const EXTRACTS = { count: 5, vertices: 100, budgets: [1, 2, 3, 4, 5] };

async function overTime(
  { graph, seconds }: Lab,
  goal: Goal,
  y: 'gain' | 'size',
): Promise<Findings> {
  const problem = problemOf(graph, goal);
  const runs = new Map<string, Ran>();
  for (const lambda of [1, 2, 3]) {
    runs.set(
      `tree-search, λ = ${lambda}`,
      await runMethod(problem, 'tree-search', { lambda, seconds }),
    );
  }
  runs.set('search', await runMethod(problem, 'search', { seconds }));
  return {
    rows: [...runs].map(([method, run]) => ({
      method,
      gain: run.gain,
      anchors: run.anchors.length,
      'found at, seconds': rounded(run.improvements.at(-1)?.seconds ?? NaN),
      'ran for, seconds': rounded(run.seconds),
      ending: run.ending ?? OUT_OF_TIME,
    })),
    plot: {
      x: 'Seconds',
      y: y === 'gain' ? 'Gain' : 'Anchors',
      lines: [...runs].map(([name, run]) => {
        const moments = [
          ...run.improvements,
          { seconds: run.seconds, gain: run.gain, size: run.anchors.length },
        ];
        return {
          name,
          stepped: true,
          points: moments.map((moment) => [moment.seconds, moment[y]]),
        };
      }),
    },
  };
}

export const searchesOverTime: Experiment = {
  title: 'the searches over time',
  measure: (lab) => overTime(lab, budget(BUDGET), 'gain'),
};

export const budgetMinimization: Experiment = {
  title: "anchors needed for greedy's gain",
  measure: async (lab) => overTime(lab, target((await lab.run('greedy'))[0].gain), 'size'),
};

export const greedyAgainstExact: Experiment = {
  title: 'greedy against exact, mean of five extracts',
  async measure({ graph, seconds }) {
    const rows: Record<
      'budget' | 'greedy' | 'exact' | 'per cent' | 'exact, seconds' | 'proven',
      number
    >[] = [];
    for (const amount of EXTRACTS.budgets) {
      const sums = { greedy: 0, exact: 0, seconds: 0, proven: 0 };
      for (const seed of range(EXTRACTS.count)) {
        const problem = problemOf(extract(graph, EXTRACTS.vertices, seed), budget(amount));
        const exact = await runMethod(problem, 'exact', { seconds });
        sums.greedy += (await runMethod(problem, 'greedy')).gain;
        sums.exact += exact.gain;
        sums.seconds += exact.seconds;
        sums.proven += Number(exact.ending === 'proven-optimal');
      }
      const mean = (sum: number) => rounded(sum / EXTRACTS.count);
      rows.push({
        budget: amount,
        greedy: mean(sums.greedy),
        exact: mean(sums.exact),
        'per cent': rounded((100 * sums.greedy) / sums.exact),
        'exact, seconds': mean(sums.seconds),
        proven: sums.proven,
      });
    }
    const lines = (['greedy', 'exact'] as const).map((name) => ({
      name,
      points: rows.map((row) => [row.budget, row[name]]),
    }));
    return { rows, plot: { x: 'Budget', y: 'Gain', lines } };
  },
};
