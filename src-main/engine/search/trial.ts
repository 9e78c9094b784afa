/** One annealing run. Its outcome depends on nothing but its plan, so any thread can do it, or do it again. */
import type { Vertex } from '../../../src-shared/graph';
import { Random } from '../basics/random';
import type { Work } from '../basics/work';
import { isBetter, type Worth } from '../problem/problem';
import { Annealer } from './annealer';
import type { Arena } from './arena';
import { distinct, type Group } from './group';
import { Neighbors, NOBODY } from './neighbors';
import { orderAnchors } from './ordering';
import { Walk, type Find } from './walk';

export interface Plan {
  readonly seed: number;
  /** Counts the trials of a search from 0. */
  readonly index: number;
  readonly start: readonly Vertex[];
  readonly steps: number;
  /** The first temperature, as a share of the price of a typical anchor. */
  readonly heat: number;
  readonly price: number;
  /** From other good sets, to be tried in this one. */
  readonly groups: readonly Group[];
  /** An outcome that beats this may be shown, so its anchors are put in order. */
  readonly record: Worth;
}

export interface Outcome extends Find {
  readonly groups: readonly Group[];
  readonly price: number;
  readonly effort: number;
}

const STEPS_PER_TUNING = 64;
const LAST_HEAT = 0.02;
/** Over the last part of a trial the spring tightens, so that the walk settles on the budget. */
const SETTLING = { from: 0.85, tension: 30 };

export class TrialRunner {
  private readonly walk: Walk;
  private readonly neighbors: Neighbors;

  constructor(arena: Arena) {
    this.walk = new Walk(arena);
    this.neighbors = new Neighbors(this.walk);
  }

  *run(plan: Plan): Work<Outcome> {
    const { walk } = this;
    walk.restart(plan.start);
    const random = new Random(plan.seed, plan.index);
    const annealer = new Annealer(walk, this.neighbors, random, plan.price, plan.groups);
    for (let step = 0; step < plan.steps; step++) {
      if (step % STEPS_PER_TUNING === 0) {
        const done = step / plan.steps;
        const settling = Math.max(0, (done - SETTLING.from) / (1 - SETTLING.from));
        annealer.tune(plan.heat * (LAST_HEAT / plan.heat) ** done, SETTLING.tension ** settling);
        yield;
      }
      annealer.move();
    }
    const { effort } = walk.state;
    // From where the walk ended: a set that is worse as a whole may still have better parts.
    const groups = yield* this.groups(annealer);
    const isRecord = isBetter(walk.arena, walk.best, plan.record);
    const find = isRecord ? yield* this.finished(walk.best, annealer) : walk.best;
    return { ...find, groups, price: annealer.price, effort };
  }

  private *groups(annealer: Annealer): Work<Group[]> {
    const groups: Group[] = [];
    for (const anchor of [...this.walk.state.anchors]) {
      groups.push(annealer.groupOf(anchor));
      yield;
    }
    return distinct(groups);
  }

  /** Spends what is left of the budget, and puts the anchors in order. */
  private *finished({ anchors }: Find, annealer: Annealer): Work<Find> {
    const { walk } = this;
    const { promising, costs, budget } = walk.arena;
    walk.restart(anchors);
    while (walk.cost < budget && budget !== Infinity) {
      let best = { vertex: NOBODY, merit: 0 };
      for (const vertex of promising) {
        if (!walk.mayAdd(vertex) || walk.cost + costs[vertex] > budget) continue;
        const merit = walk.state.gainOf(vertex) / costs[vertex];
        if (merit > best.merit) best = { vertex, merit };
        yield;
      }
      if (best.vertex === NOBODY) break;
      walk.add(best.vertex);
      walk.commit();
    }
    const { gain, cost } = walk;
    const whole = [...walk.state.anchors];
    return { gain, cost, anchors: yield* orderAnchors(walk, whole, yield* this.groups(annealer)) };
  }
}
