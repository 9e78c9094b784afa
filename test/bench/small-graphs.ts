/** On extracts of 100 vertices: how often `search` finds the optimum, and how fast `exact` proves it. */
import { budget, problemOf, range } from '../support/graphs';
import { extract } from './support/extract';
import { load, mainGraph } from './support/graph-files';
import type { Options } from './support/options';
import { check } from './support/report';
import { runMethod } from './support/run-method';

const VERTICES = 100;
const EXTRACTS = 5;
/** A fraction of a second. */
const STEPS = 50_000;

export async function benchSmallGraphs({ files }: Options) {
  const hits: boolean[] = [];
  for (const file of files) {
    const { graph } = await load(file);
    for (const seed of range(EXTRACTS)) {
      for (const anchors of [1, 2, 3, 4]) {
        const problem = problemOf(extract(graph, VERTICES, seed), budget(anchors));
        const found = await runMethod(problem, 'search', { steps: STEPS, threads: 1 });
        hits.push(found.gain === (await runMethod(problem, 'exact')).gain);
      }
    }
  }
  check(
    `Per cent optimal, of ${hits.length} cases`,
    (100 * hits.filter(Boolean).length) / hits.length,
    'at least',
    95,
  );

  const { graph } = await load(mainGraph(files));
  let slowest = 0;
  for (const seed of range(EXTRACTS)) {
    const { seconds } = await runMethod(
      problemOf(extract(graph, VERTICES, seed), budget(5)),
      'exact',
    );
    slowest = Math.max(slowest, seconds);
  }
  check(`Seconds to prove budget 5, slowest of ${EXTRACTS} extracts`, slowest, 'at most', 60);
}
