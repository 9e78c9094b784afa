/** Plays lists out in scenarios. Each scenario is peeled in full, without anchors and with them all. */
import type { Vertex } from '../../../src-shared/graph';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { barsOf, floorOf, valueAbove } from '../cores/counting';
import { Dropouts } from '../cores/dropouts';
import { peeling } from '../cores/peel';
import type { ScenarioJob } from '../problem/over-scenarios';
import { Scenarios } from '../problem/scenarios';

export interface PlayJob extends ScenarioJob {
  readonly kind: 'play';
  readonly lists: readonly (readonly Vertex[])[];
}

/** For each list, turn after turn: the gain in units after each anchor was asked. */
export type Play = Float64Array[];

interface Board {
  readonly dropouts: Dropouts;
  readonly bars: Int32Array;
  /** With every anchor of every list. */
  readonly gain: number;
}

export class Player implements TaskRunner<number, Play> {
  private readonly scenarios: Scenarios;
  private readonly everyone: readonly Vertex[];
  /** For each list, the anchors that only the others have. */
  private readonly strangers: Vertex[][];
  private board: Board | null = null;

  constructor(private readonly job: PlayJob) {
    this.scenarios = new Scenarios(job.problem, job.stream);
    this.everyone = [...new Set(job.lists.flat())];
    this.strangers = job.lists.map((list) => {
      const own = new Set(list);
      return this.everyone.filter((anchor) => !own.has(anchor));
    });
  }

  *run(scenario: number): Work<Play> {
    const { problem, stream, lists } = this.job;
    if (!this.board || problem.uncertainty.drift > 0) this.board = yield* this.setUp(scenario);
    const play = lists.map((list) => new Float64Array(stream.turns * list.length));
    for (const [index, list] of lists.entries()) {
      for (let turn = 0; turn < stream.turns; turn++) {
        const accepted = list.map((anchor) => this.scenarios.accepts(anchor, scenario, turn));
        play[index].set(this.curveOf(this.board, index, accepted), turn * list.length);
        yield;
      }
    }
    return play;
  }

  private *setUp(scenario: number): Work<Board> {
    const { problem } = this.job;
    const graph = yield* this.scenarios.graphOf(scenario);
    const floor = floorOf(problem);
    const isAsItStands = graph === problem.graph && floor === 0;
    const before = isAsItStands ? problem.coreness : (yield* peeling(graph, [], floor)).coreness;
    const after = (yield* peeling(graph, this.everyone, floor)).coreness;
    const bars = barsOf({ coreness: before, core: problem.core });
    const gain = valueAbove(bars, problem.values, after);
    return { dropouts: new Dropouts(graph, before, after), bars, gain };
  }

  /** Drops those who are out, and then the others from the last to the first. */
  private curveOf(
    { dropouts, bars, gain }: Board,
    index: number,
    accepted: boolean[],
  ): Float64Array {
    const { values } = this.job.problem;
    const list = this.job.lists[index];
    const drop = (anchor: Vertex): void => {
      for (const fallen of dropouts.drop([anchor])) {
        if (dropouts.coreness[fallen] === bars[fallen]) gain -= values[fallen];
      }
    };
    const whole = dropouts.mark();
    this.strangers[index].forEach(drop);
    list.filter((_, at) => !accepted[at]).forEach(drop);
    const curve = new Float64Array(list.length);
    for (let at = list.length - 1; at >= 0; at--) {
      curve[at] = gain;
      if (accepted[at]) drop(list[at]);
    }
    dropouts.rewind(whole);
    return curve;
  }
}
