/**
 * Decides what each trial does. The search goes in eras. Within one, trials take turns: one anneals
 * afresh from greedy's list, the next refines the era's leader with the groups that the others found.
 * When the leader has stopped improving it joins the champions, the best champion is refined with the
 * groups of the rest, and a new era begins without them, so that a long search does not go in circles.
 */
import type { Vertex } from '../../../src-shared/graph';
import { isBetter, type Instance } from '../problem/problem';
import { distinct } from './group';
import type { Outcome, Plan } from './trial';

export interface Trial extends Plan {
  /** The era that the trial belongs to, or null if it is for the champions. */
  readonly era: number | null;
}

/** All that the planner remembers. Its size does not grow with time. */
export interface Lore {
  planned: number;
  /** Of the trials that have ended. */
  steps: number;
  effort: number;
  /** In order. Outcomes are taken in in this order too, whichever thread is first. */
  pending: Trial[];
  /** Lists from outside that no trial has looked at yet. */
  newcomers: Vertex[][];
  era: number;
  leader: Outcome | null;
  /** The era's latest outcomes. */
  donors: Outcome[];
  /** The best first. */
  champions: Outcome[];
  /** Trials since the leader last improved. */
  idle: number;
  /** Trials that are due to the champions. */
  finals: number;
}

export interface Origin {
  readonly seed: number;
  readonly anchors: readonly Vertex[];
  readonly price: number;
}

const DONORS = 8;
const CHAMPIONS = 8;
/** Trials without a better leader that end an era. */
const PATIENCE = 8;
const FINALS = 3;
const FRESH_HEAT = 0.2;
const REFINING_HEATS = [0.1, 0.06, 0.14];
/** Trials start short, so that there is a result at once, and grow to a few seconds at most. */
const STEPS = { first: 8000, growth: 1.3, least: 4000, perAnchor: 400 };
const MOST_EFFORT = 25e6;
/** How far the price may drift from greedy's, either way. */
const PRICE_RANGE = 16;

export function freshLore(newcomers: Vertex[][]): Lore {
  const counts = { planned: 0, steps: 0, effort: 0, era: 0, idle: 0, finals: 0 };
  return { ...counts, pending: [], newcomers, leader: null, donors: [], champions: [] };
}

export class Planner {
  constructor(
    readonly lore: Lore,
    private readonly instance: Instance,
    private readonly origin: Origin,
  ) {}

  /** Adds trials until `count` are pending or the steps are given out. Returns the new ones. */
  planAhead(count: number, stepLimit: number): Trial[] {
    const { lore, origin } = this;
    const { pending } = lore;
    const { gain, cost } = this.best() ?? { gain: 0, cost: 0 };
    const before = pending.length;
    let stepsLeft = pending.reduce((left, { steps }) => left - steps, stepLimit - lore.steps);
    for (; pending.length < count && stepsLeft > 0; lore.planned++) {
      const trial: Trial = {
        seed: origin.seed,
        index: lore.planned,
        era: lore.era,
        start: origin.anchors,
        steps: Math.min(stepsLeft, this.length()),
        heat: FRESH_HEAT,
        price: origin.price,
        groups: [],
        record: { gain, cost },
        ...this.departure(),
      };
      pending.push(trial);
      stepsLeft -= trial.steps;
    }
    return pending.slice(before);
  }

  isRecord(outcome: Outcome): boolean {
    const best = this.best();
    return !best || isBetter(this.instance, outcome, best);
  }

  /** Takes in the outcome of the first pending trial. */
  learn(outcome: Outcome): void {
    const { lore } = this;
    const [{ era, steps }] = lore.pending.splice(0, 1);
    lore.steps += steps;
    lore.effort += outcome.effort;
    if (era !== lore.era) {
      if (this.isRecord(outcome) || steps === 0) this.crown(outcome);
      return;
    }
    lore.donors = [outcome, ...lore.donors].slice(0, DONORS);
    if (!lore.leader || isBetter(this.instance, outcome, lore.leader)) {
      lore.leader = outcome;
      lore.idle = 0;
    } else if (++lore.idle >= PATIENCE) {
      this.crown(lore.leader);
      Object.assign(lore, { era: lore.era + 1, leader: null, donors: [], idle: 0 });
    }
  }

  /** How the next trial differs from a fresh one. */
  private departure(): Partial<Trial> {
    const { lore } = this;
    const newcomer = lore.newcomers.shift();
    if (newcomer) return { era: null, start: newcomer, steps: 0 };
    if (lore.finals > 0 && lore.champions.length > 0) {
      lore.finals--;
      return { era: null, ...this.refining(lore.champions[0], lore.champions) };
    }
    if (lore.planned % 2 === 1) return {};
    return this.refining(
      lore.leader ?? this.origin,
      lore.leader ? [lore.leader, ...lore.donors] : [],
    );
  }

  private refining(
    { anchors, price }: Outcome | Origin,
    donors: readonly Outcome[],
  ): Partial<Trial> {
    const { price: usual } = this.origin;
    return {
      start: anchors,
      heat: REFINING_HEATS[this.lore.planned % REFINING_HEATS.length],
      price: Math.max(usual / PRICE_RANGE, Math.min(usual * PRICE_RANGE, price)),
      groups: distinct(donors.flatMap(({ groups }) => groups)),
    };
  }

  private crown(outcome: Outcome): void {
    const { lore } = this;
    const place = lore.champions.findIndex((other) => isBetter(this.instance, outcome, other));
    lore.champions = lore.champions
      .slice(0, CHAMPIONS - 1)
      .toSpliced(place < 0 ? CHAMPIONS : place, 0, outcome);
    lore.finals = lore.champions.length > 1 || lore.era === 0 ? FINALS : 0;
  }

  private best(): Outcome | null {
    const { leader, champions } = this.lore;
    const champion = champions.at(0) ?? null;
    return leader && (!champion || isBetter(this.instance, leader, champion)) ? leader : champion;
  }

  private length(): number {
    const { planned, steps, effort } = this.lore;
    const grown = STEPS.first * STEPS.growth ** planned;
    const full = STEPS.least + STEPS.perAnchor * this.origin.anchors.length;
    const affordable = steps === 0 ? STEPS.first : (MOST_EFFORT * steps) / Math.max(effort, 1);
    return Math.ceil(Math.min(grown, full, affordable));
  }
}
