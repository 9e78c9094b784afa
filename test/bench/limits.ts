/** Whether a search keeps to its time and keeps reporting, whatever the graph. */
import { availableParallelism } from 'node:os';
import { executeRun } from '../../src-main/jobs/run/run-job';
import type { Graph } from '../../src-shared/graph';
import { settingsFor } from '../../src-shared/run-settings';
import { budget, problemOf } from '../support/graphs';
import { load, THREAD_ENTRY } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { powerLawFile, SIZES } from './support/power-law';
import { check, rounded, seconds } from './support/report';
import { shapeFile, shapesIn } from './support/shape-files';

const LIMIT = 5;

export async function benchLimits(options: Options) {
  const files = shapesIn(options).map(([name, size]) => [name, shapeFile(name, size)]);
  const rows: Record<string, object> = {};
  for (const [name, file] of [...files, ["Youtube's size", powerLawFile(SIZES.youtube)]]) {
    const { graph } = await load(file);
    const peel = await seconds(() => problemOf(graph, budget(BUDGET)));
    const { firstList, silence, ended, gain, baseline } = await watchSearch(graph);
    rows[name] = {
      'first list, s': rounded(firstList),
      peels: rounded(firstList / peel),
      gain,
      greedy: baseline?.gain ?? 'unfinished',
    };
    check(`${name}, seconds past the limit, with the final scoring`, ended - LIMIT, 'at most', 1);
    check(`${name}, longest silence in seconds`, silence, 'at most', 1);
  }
  console.table(rows);
}

async function watchSearch(graph: Graph) {
  const problem = problemOf(graph, budget(BUDGET));
  const threads = availableParallelism();
  const settings = settingsFor('search', problem.goal, { seconds: LIMIT, threads });
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  let [firstList, heard, silence] = [Infinity, 0, 0];
  const { solution, baseline } = await executeRun(problem, settings, {
    threadEntry: THREAD_ENTRY,
    onProgress({ gain }) {
      if (gain !== null) firstList = Math.min(firstList, elapsed());
      silence = Math.max(silence, elapsed() - heard);
      heard = elapsed();
    },
  });
  return { firstList, silence, ended: elapsed(), gain: solution.gain, baseline };
}
