/** Runs the paper's Figure 2 and Exp 1 to 9 on each graph, and writes tables and plots. */
import { load, nameOf } from '../support/graph-files';
import type { Options } from '../support/options';
import {
  coverage,
  gainAgainstBudget,
  heuristics,
  timeAgainstBudget,
  timeAgainstGac,
} from './comparisons';
import { Lab, type Experiment } from './lab';
import { Notebook } from './notebook';
import { budgetMinimization, greedyAgainstExact, searchesOverTime } from './searches';
import { boundTightness, componentSizes } from './structure';

/** By the paper's numbers; 0 is Figure 2. */
const EXPERIMENTS: Experiment[] = [
  coverage,
  heuristics,
  timeAgainstGac,
  timeAgainstBudget,
  searchesOverTime,
  gainAgainstBudget,
  greedyAgainstExact,
  budgetMinimization,
  componentSizes,
  boundTightness,
];

export async function benchPaper({ files, only, time = 60, out }: Options) {
  const numbers = only?.split(',').map(Number) ?? [...EXPERIMENTS.keys()];
  if (numbers.some((number) => !EXPERIMENTS[number]))
    throw new Error('--only takes numbers from 0 to 9.');
  const notebook = new Notebook(out);
  for (const file of files) {
    const lab = new Lab((await load(file)).graph, time);
    for (const number of numbers) {
      const { title, measure } = EXPERIMENTS[number];
      const label = number === 0 ? 'Figure 2' : `Exp ${number}`;
      notebook.add(label, title, nameOf(file), await measure(lab));
    }
  }
  console.log(`Tables and plots are in ${out}; index.md has them all.`);
}
