import { expect, test } from 'vitest';
import { Coordinator } from '../../../../src-main/engine/search/coordinator';
import { freshState, type PendingTrial } from '../../../../src-main/engine/search/search-state';
import { TUNING } from '../../../../src-main/engine/search/tuning';
import { budget, range } from '../../../support/graphs';

const GREEDY = 0;
const GIVEN = 1_000_000;

/** Each trial finds a vertex of its own. All of one restart end at the same gain, which goes by its number. */
function planned(trialCount: number, startLists: number[][] = []) {
  const coordinator = new Coordinator(freshState(startLists), budget(1), {
    seed: 1,
    anchors: [GREEDY],
    price: 1,
  });
  const trials: PendingTrial[] = [];
  for (let count = 0; count < trialCount; count++) {
    coordinator.planAhead(2, Infinity);
    const [trial] = coordinator.state.pending;
    const anchors = trial.steps === 0 ? trial.start : [1 + trial.index];
    const gain = trial.restart === null ? 200 : 100 + (trial.restart % 3);
    coordinator.learn({ anchors, groups: [anchors], gain, cost: 1, price: 1, effort: trial.steps });
    trials.push(trial);
  }
  return { trials, state: coordinator.state };
}

const knownTo = ({ start, groups }: PendingTrial) => [...start, ...groups.flat()];

test('a restart knows only greedy’s list and its own finds, while the elite knows all', () => {
  const { trials, state } = planned(300, [[GIVEN]]);
  const restartThatFound = (vertex: number) => trials[vertex - 1]?.restart;
  expect(state.restart).toBeGreaterThan(3);
  for (const trial of trials.filter(({ restart }) => restart !== null)) {
    const foreign = knownTo(trial).filter(
      (vertex) => vertex !== GREEDY && restartThatFound(vertex) !== trial.restart,
    );
    expect(foreign).toEqual([]);
  }
  const last = trials.findLast(({ restart }) => restart === null)!;
  expect(last.start).toEqual([GIVEN]);
  expect(new Set(knownTo(last).map(restartThatFound)).size).toBeGreaterThan(3);
});

test('opens a long list with waves, each of which builds on all of the one before', () => {
  const { leastAnchors, waves } = TUNING.opening;
  const origin = { seed: 1, anchors: range(leastAnchors), price: 1 };
  const coordinator = new Coordinator(freshState([]), budget(1), origin);
  const finishFirst = () => {
    const [{ index, steps: effort }] = coordinator.state.pending;
    const anchors = [GIVEN + index];
    coordinator.learn({ anchors, groups: [anchors], gain: index, cost: 1, price: 1, effort });
    return anchors[0];
  };
  let found: number[] = [];
  for (const wave of range(waves)) {
    const trials = coordinator.planAhead(3, Infinity);
    const recombines = wave > 0 && wave % 2 === 0;
    expect(trials.map(({ isNarrow }) => isNarrow)).toEqual(Array(3).fill(recombines));
    for (const trial of wave > 0 ? trials : []) {
      expect(trial).toMatchObject({ isOpening: true, start: found.slice(-1) });
      if (recombines) expect(knownTo(trial)).toEqual(expect.arrayContaining(found));
    }
    found = [finishFirst()];
    if (wave < waves - 1) expect(coordinator.planAhead(3, Infinity)).toEqual([]);
    found.push(finishFirst(), finishFirst());
  }
  const [next] = coordinator.planAhead(3, Infinity);
  expect(next.isOpening).toBe(false);
});

test('tells where the latest restarts ended, which the elite’s better list does not change', () => {
  const { state } = planned(3000, [[GIVEN]]);
  const { endsKept } = TUNING.restarts;
  expect(state.restart).toBeGreaterThan(endsKept);
  const latest = range(state.restart).slice(-endsKept);
  expect(state.ends).toEqual(latest.map((restart) => ({ gain: 100 + (restart % 3), cost: 1 })));
});
