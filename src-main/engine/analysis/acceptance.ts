/**
 * The verdicts that a method may not give on the scenarios that it chose by: whether a list reaches a
 * target, and whether it beats another. Either has to hold by more than chance would explain.
 */
import { maxIndex } from 'd3-array';
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { meanOf, standardErrorOf } from './distribution';
import type { Outcomes, Sampler } from './expectation';

/** In standard errors. */
const MARGIN = 2;
/** Wider, since each look at the figures is one more chance for a fluke, and wider still while the error itself is a guess. */
const plainMarginAt = (scenarios: number): number => 3.5 + 16 / scenarios;
/** The figures are looked at after so many scenarios, and then whenever there are four times as many. */
const FIRST_LOOK = 8;
/** Unless the case is plain before. */
const FEWEST_SCENARIOS = 32;

/** The mean is very likely no less than this. */
function safeMeanOf(values: Float64Array): number {
  return meanOf(values) - MARGIN * standardErrorOf(values);
}

export interface Reach {
  /** The shortest start of the list that reaches the target; null if all of it does not. */
  readonly anchors: Vertex[] | null;
  /** What the whole list can safely be said to gain. */
  readonly safeGain: number;
}

/** The draw of the scenarios for accepting on which lists are compared, and the most to sample. */
export interface TestSet {
  readonly round: number;
  readonly scenarios: number;
}

export class Acceptance {
  constructor(
    private readonly sampler: Sampler,
    private readonly seed: number,
  ) {}

  /** The first `keptCount` anchors stay on the list in any case. */
  *reach(round: number, list: readonly Vertex[], keptCount: number, target: number): Work<Reach> {
    const stream = { purpose: 'accepting', seed: this.seed, round } as const;
    const outcomes = yield* this.sampler.measure(list, stream);
    const safeGainOf = (size: number): number => safeMeanOf(outcomes.meansByScenario(size));
    const safeGain = safeGainOf(list.length);
    for (let size = keptCount; size <= list.length; size++) {
      if (safeGainOf(size) >= target) return { anchors: list.slice(0, size), safeGain };
      yield;
    }
    return { anchors: null, safeGain };
  }

  /** The list's expected gain very likely lies between these. */
  *range(list: readonly Vertex[], testSet: TestSet): Work<{ low: number; high: number }> {
    const stream = { purpose: 'accepting', seed: this.seed, round: testSet.round } as const;
    const count = Math.max(FEWEST_SCENARIOS, testSet.scenarios);
    const job = { lists: [list], wanted: 'totals' } as const;
    const [outcomes] = yield* this.sampler.simulate(job, stream, () => count);
    const means = outcomes.meansByScenario();
    return { low: safeMeanOf(means), high: meanOf(means) + MARGIN * standardErrorOf(means) };
  }

  *beats(challenger: readonly Vertex[], best: readonly Vertex[], testSet: TestSet): Work<boolean> {
    const [theirs, ours] = yield* this.sideBySide([challenger, best], testSet);
    return safeMeanOf(leadsOf(theirs, ours)) > 0;
  }

  /** The place of the list that gains most, by however little. The first among equals. */
  *leaderOf(lists: readonly (readonly Vertex[])[], testSet: TestSet): Work<number> {
    return leaderAmong(yield* this.sideBySide(lists, testSet));
  }

  /** All meet the same scenarios, so that most of their luck cancels. A plain case ends early. */
  private sideBySide(lists: readonly (readonly Vertex[])[], testSet: TestSet): Work<Outcomes[]> {
    const mostScenarios = Math.max(FEWEST_SCENARIOS, testSet.scenarios);
    const stream = { purpose: 'accepting', seed: this.seed, round: testSet.round } as const;
    let nextLook = FIRST_LOOK;
    return this.sampler.simulate({ lists, wanted: 'totals' }, stream, (soFar) => {
      const { scenarios } = soFar[0];
      if (scenarios < nextLook) return nextLook;
      const leader = soFar[leaderAmong(soFar)];
      const isPlain = soFar
        .map((other) => leadsOf(leader, other))
        .every((leads) => meanOf(leads) >= plainMarginAt(scenarios) * standardErrorOf(leads));
      return (nextLook = isPlain ? scenarios : Math.min(mostScenarios, 4 * scenarios));
    });
  }
}

function leaderAmong(all: readonly Outcomes[]): number {
  return maxIndex(all, (outcomes) => meanOf(outcomes.meansByScenario()));
}

function leadsOf(one: Outcomes, other: Outcomes): Float64Array {
  const theirs = other.meansByScenario();
  return one.meansByScenario().map((mean, scenario) => mean - theirs[scenario]);
}
