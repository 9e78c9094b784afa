/** On graphs of 100 to 600 vertices: how often `search` finds the optimum, and how fast `exact` proves it. */
import { budget, clusteredGraph, problemOf, randomGraph, range } from '../support/graphs';
import { extract } from './support/extract';
import { load, mainGraph, nameOf } from './support/graph-files';
import type { Options } from './support/options';
import { check } from './support/report';
import { bestBy, runMethod } from './support/run-method';

const SIZES = [100, 200, 350, 600];
/** They rise until `exact` no longer finishes. */
const BUDGETS = [1, 2, 3, 4, 5, 6, 8, 11, 14];
const SECONDS = { search: 1, exact: 3 };
const PROOF = { vertices: 100, extracts: 5, budget: 5, seconds: 60 };

export async function benchSmallGraphs({ files, only }: Options) {
  const sources = new Map([
    ['clustered', clusteredGraph],
    ['random', (size: number, seed: number) => randomGraph(size, 3 * size, seed, 2)],
  ]);
  for (const file of files) {
    const { graph } = await load(file);
    sources.set(nameOf(file), (size, seed) => extract(graph, size, seed));
  }

  const hits = { proven: [] as boolean[], open: [] as boolean[] };
  for (const [name, make] of sources) {
    if (only && !name.includes(only)) continue;
    for (const [seed, size] of SIZES.entries()) {
      const graph = make(size, seed);
      for (const anchors of BUDGETS) {
        const problem = problemOf(graph, budget(anchors));
        const exact = await runMethod(problem, 'exact', { seconds: SECONDS.exact });
        const run = await runMethod(problem, 'search', {
          seconds: SECONDS.search,
          until: ({ gain }) => gain >= exact.gain,
        });
        const { gain } = bestBy(run, SECONDS.search);
        if (gain < exact.gain)
          console.log(`${name}, ${size} vertices, budget ${anchors}: ${gain} of ${exact.gain}`);
        hits[exact.ending ? 'proven' : 'open'].push(gain >= exact.gain);
        if (!exact.ending) break;
      }
    }
  }
  const percent = (all: boolean[]) => (100 * all.filter(Boolean).length) / all.length;
  check(`Per cent optimal, of ${hits.proven.length}`, percent(hits.proven), 'at least', 99);
  check(
    `Per cent as good as an unfinished exact, of ${hits.open.length}`,
    percent(hits.open),
    'at least',
    99,
  );

  const { graph } = await load(mainGraph(files));
  let slowest = 0;
  for (const seed of range(PROOF.extracts)) {
    const problem = problemOf(extract(graph, PROOF.vertices, seed), budget(PROOF.budget));
    slowest = Math.max(slowest, (await runMethod(problem, 'exact')).seconds);
  }
  check(
    `Seconds to prove budget ${PROOF.budget}, slowest of ${PROOF.extracts} extracts`,
    slowest,
    'at most',
    PROOF.seconds,
  );
}
