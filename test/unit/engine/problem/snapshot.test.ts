import { expect, test } from 'vitest';
import { SnapshotError } from '../../../../src-main/engine/solver';
import { budget, clusteredGraph, problemOf } from '../../../support/graphs';
import { solve } from '../../../support/solve';

const problem = problemOf(clusteredGraph(60, 1), budget(3), { keep: [7] });
const settings = { steps: 40 };

test.each([
  ['greedy', 'a vertex outside the graph', (json) => (json.state.anchors[1] = 60)],
  ['greedy', 'a repeated anchor', (json) => (json.state.anchors[2] = json.state.anchors[1])],
  ['greedy', 'a list without the kept', (json) => json.state.anchors.shift()],
  ['greedy', 'a list over the budget', (json) => json.state.anchors.push(59)],
  ['greedy', 'a later version', (json) => json.version++],
  ['greedy', 'another method', (json) => (json.method = 'gac')],
  ['greedy', 'no fingerprint', (json) => delete json.graph],
  [
    'exact',
    'a decision without its vertex',
    (json) => (json.state.phase.stack = { vertices: [], taken: [true] }),
  ],
  ['search', 'no state for its phase', (json) => delete json.state.phase],
  ['search', 'a negative count', (json) => (json.state.phase.state.steps = -1)],
  [
    'shapley',
    'too few sums',
    (json) => Object.assign(json.state, { ranked: null, ranker: { done: 1, sums: 'AAAA' } }),
  ],
] as const)('%s refuses a snapshot with %s', async (method, _, damage) => {
  const json = JSON.parse(
    Buffer.from((await solve(problem, method, { settings })).snapshot).toString(),
  );
  const resume = () =>
    solve(problem, method, { settings, snapshot: Buffer.from(JSON.stringify(json)) });
  await resume();
  damage(json);
  await expect(resume()).rejects.toThrow(SnapshotError);
});
