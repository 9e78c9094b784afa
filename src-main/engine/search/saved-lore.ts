/** Reads the planner's lore back from a snapshot. */
import type { Worth } from '../problem/problem';
import type { Saved } from '../problem/snapshot';
import type { Group } from './group';
import type { Lore, Trial } from './planner';
import type { Outcome } from './trial';

/** Far more than the planner ever gives a trial. */
const MOST_STEPS = 1e9;

export function readLore(saved: Saved): Lore {
  const count = (name: string): number => saved.field(name).count();
  const leader = saved.field('leader').orNull();
  return {
    planned: count('planned'),
    steps: count('steps'),
    effort: saved.field('effort').number(),
    pending: saved.field('pending').items().map(readTrial),
    newcomers: saved
      .field('newcomers')
      .items()
      .map((list) => list.vertices()),
    era: count('era'),
    leader: leader && readOutcome(leader),
    donors: saved.field('donors').items().map(readOutcome),
    champions: saved.field('champions').items().map(readOutcome),
    idle: count('idle'),
    finals: count('finals'),
  };
}

function readTrial(saved: Saved): Trial {
  return {
    seed: saved.field('seed').count(),
    index: saved.field('index').count(),
    era: saved.field('era').orNull()?.count() ?? null,
    start: saved.field('start').vertices(),
    steps: saved.field('steps').count(MOST_STEPS),
    heat: saved.field('heat').number(),
    price: saved.field('price').number(),
    groups: readGroups(saved),
    record: readWorth(saved.field('record')),
  };
}

function readOutcome(saved: Saved): Outcome {
  return {
    ...readWorth(saved),
    anchors: saved.field('anchors').vertices(),
    groups: readGroups(saved),
    price: saved.field('price').number(),
    effort: saved.field('effort').number(),
  };
}

function readWorth(saved: Saved): Worth {
  return { gain: saved.field('gain').count(), cost: saved.field('cost').count() };
}

function readGroups(saved: Saved): Group[] {
  return saved
    .field('groups')
    .items()
    .map((group) => group.vertices());
}
