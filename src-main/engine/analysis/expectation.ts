/** What a list can be expected to gain, by sampling until the mean is known to about 1%. */
import type { Vertex } from '../../../src-shared/graph';
import type { Expectation } from '../../../src-shared/solution';
import type { Threads } from '../basics/threads';
import { sizeOf, type Work } from '../basics/work';
import { overScenarios } from '../cores/over-scenarios';
import { Scenarios, type Stream } from '../cores/scenarios';
import type { UncertainProblem } from '../problem/problem';
import { meanOf, quantile, standardErrorOf, withoutNoise } from './distribution';
import { simulator, type SimulationJob } from './simulation';

/** The standard error that is enough, as a share of the mean. */
export const PRECISION = 0.01;
/** Never the run's seed: a list has the same figures however it was found. */
const REPORTING_SEED = 1;
const REPLICATES = 4;
/** The error is looked at after this many scenarios, over which the answers are stratified too. */
const BLOCK = 16;

/**
 * How many scenarios to sample, by the vertices and edges that they take to peel. A limit on work,
 * unlike one on time, gives one answer everywhere.
 */
const FEWEST = { work: 3e6, from: 64, to: 512 };
const MOST = { work: 1.2e9, from: BLOCK, to: 16_384 };
/** For a figure that is given as "about", and that nobody should wait for. */
const ROUGH = { precision: 0.03, most: { work: 6e7, from: BLOCK, to: 512 } };
/** What asking one anchor in every replicate costs, in edges peeled. */
const WORK_OF_ANCHOR = 200;
/** Bounds the memory for the curves. */
const MOST_GAINS_HELD = 16e6;

export type Effort = 'full' | 'rough';

/** One list's gains in units, in each replicate of each scenario that was sampled. */
export class Outcomes {
  readonly byScenario: Float64Array[] = [];

  /** Of a replicate's curve; 1 where only totals were asked for. */
  constructor(readonly length: number) {}

  get scenarios(): number {
    return this.byScenario.length;
  }

  /** Of the first `size` anchors, in every replicate. */
  gains(size = this.length): Float64Array {
    const { byScenario, length } = this;
    const gains = new Float64Array(byScenario.length * REPLICATES);
    if (size === 0) return gains;
    return gains.map(
      (_, i) => byScenario[Math.floor(i / REPLICATES)][(i % REPLICATES) * length + size - 1],
    );
  }

  /** Replicates are not independent of one another, so errors are worked out from these. */
  meansByScenario(size = this.length): Float64Array {
    const gains = this.gains(size);
    return Float64Array.from(this.byScenario, (_, i) =>
      meanOf(gains.subarray(i * REPLICATES, (i + 1) * REPLICATES)),
    );
  }
}

/** Simulates lists side by side on the scenarios of one stream, and says how far it has come. */
export class Sampler {
  /** From 0 to 1, of the work in hand. It may go back when more scenarios turn out to be needed. */
  fraction = 0;

  constructor(
    private readonly problem: UncertainProblem,
    private readonly threads: Threads,
    private readonly effort: Effort = 'full',
  ) {}

  *expectationOf(anchors: readonly Vertex[]): Work<Expectation> {
    return yield* expectationOf(yield* this.report(anchors), this.problem.unitsPerValue);
  }

  /** On the scenarios for reporting, which no method ever sees. */
  report(anchors: readonly Vertex[], seed = REPORTING_SEED): Work<Outcomes> {
    return this.measure(anchors, reportingStream(seed));
  }

  /** On as many scenarios as it takes to reach the precision, within the limit on work. */
  *measure(anchors: readonly Vertex[], stream: Omit<Stream, 'replicates'>): Work<Outcomes> {
    const { precision, most: limit } =
      this.effort === 'rough' ? ROUGH : { precision: PRECISION, most: MOST };
    const { fewest, most } = limitsOf(this.problem, anchors, limit);
    let wanted = fewest;
    const job = { lists: [anchors], wanted: 'curves' } as const;
    const [outcomes] = yield* this.simulate(job, stream, ([soFar]) => {
      if (soFar.scenarios < fewest || soFar.scenarios % BLOCK !== 0) return wanted;
      const means = soFar.meansByScenario();
      const excess = standardErrorOf(means) / (precision * meanOf(means)) || 0;
      wanted = Math.min(most, BLOCK * Math.ceil((soFar.scenarios * excess ** 2) / BLOCK));
      return wanted;
    });
    return outcomes;
  }

  /** `inAll` is asked how many scenarios there should be, at first and after each. */
  *simulate(
    { lists, wanted }: Pick<SimulationJob, 'lists' | 'wanted'>,
    draw: Omit<Stream, 'replicates'>,
    inAll: (soFar: readonly Outcomes[]) => number,
  ): Work<Outcomes[]> {
    const { problem } = this;
    const stream = { ...draw, replicates: REPLICATES };
    const job: SimulationJob = { kind: 'simulation', problem, stream, lists, wanted };
    const all = lists.map(({ length }) => new Outcomes(wanted === 'curves' ? length : 1));
    this.fraction = 0;
    yield* overScenarios(simulator, job, this.threads, inAll(all), (gains) => {
      all.forEach((outcomes, index) => outcomes.byScenario.push(gains[index]));
      const count = inAll(all);
      this.fraction = Math.min(1, all[0].scenarios / count);
      return count;
    });
    return all;
  }
}

/** Only `risk --seed` has another seed. */
export function reportingStream(seed = REPORTING_SEED): Stream {
  return { purpose: 'reporting', seed, round: 0, replicates: REPLICATES };
}

/** The vertices and edges that a scenario takes to peel. None if all share one peel. */
export function workOfScenario(problem: UncertainProblem): number {
  return Scenarios.changeGraph(problem) ? sizeOf(problem.graph) : 0;
}

/** On how many scenarios a list is measured. */
export function limitsOf(
  problem: UncertainProblem,
  anchors: readonly Vertex[],
  mostLimit = MOST,
): { fewest: number; most: number } {
  if (Scenarios.areAlike(problem, anchors)) return { fewest: 1, most: 1 };
  const size = anchors.length;
  const work = workOfScenario(problem) + WORK_OF_ANCHOR * size;
  const within = (limit: typeof MOST): number =>
    Math.max(limit.from, Math.min(limit.to, limit.work / work));
  const most = Math.min(within(mostLimit), Math.max(BLOCK, MOST_GAINS_HELD / (REPLICATES * size)));
  const fewest = Math.max(Math.min(within(FEWEST), most), problem.uncertainty.scenarios ?? 0);
  const inBlocks = (count: number): number => BLOCK * Math.ceil(count / BLOCK);
  return { fewest: inBlocks(fewest), most: inBlocks(most) };
}

/** In the user's amounts. */
export function* expectationOf(outcomes: Outcomes, unitsPerValue: number): Work<Expectation> {
  const amount = (units: number): number => withoutNoise(units / unitsPerValue);
  const [expectedCurve, lowCurve, highCurve]: number[][] = [[], [], []];
  for (let size = 1; size <= outcomes.length; size++) {
    const gains = outcomes.gains(size).sort();
    expectedCurve.push(amount(meanOf(gains)));
    lowCurve.push(amount(quantile(gains, 0.05)));
    highCurve.push(amount(quantile(gains, 0.95)));
    yield;
  }
  return {
    expectedGain: expectedCurve.at(-1) ?? 0,
    low: lowCurve.at(-1) ?? 0,
    high: highCurve.at(-1) ?? 0,
    standardError: amount(standardErrorOf(outcomes.meansByScenario())),
    samples: outcomes.scenarios * REPLICATES,
    expectedCurve,
    lowCurve,
    highCurve,
  };
}
