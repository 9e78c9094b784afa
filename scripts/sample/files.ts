import { stringify } from 'csv-stringify/sync';
import { peel } from '../../src-main/engine/cores/peel';
import { growCommunity } from './community';
import { Dice } from './dice';
import { drawMessages } from './messages';
import { drawNames } from './names';

const SEED = 1;
const FIRST_ID = 1001;
const PLAN_VALUES = { Free: 10, Plus: 40, Patron: 120 };

type Row = Record<string, string | number>;

/** The text of each file in `samples/`, by its name. */
export function sampleFiles(): Record<string, string> {
  const dice = new Dice(SEED);
  const grown = growCommunity(dice);
  // Shuffled, so that an id gives away neither region nor role.
  const people = dice.several(grown, grown.length);
  const vertexOf = new Map(people.map((person, vertex) => [person, vertex]));
  const friends = people.map((person) =>
    [...person.friends].map((friend) => vertexOf.get(friend) as number).sort((a, b) => a - b),
  );
  const coreness = corenessOf(friends);
  const names = drawNames(dice, people.length);

  const edges = friends.flatMap((list, v) =>
    list.filter((u) => u > v).map((u) => ({ source: FIRST_ID + v, target: FIRST_ID + u })),
  );
  const members = people.map(({ region }, v) => ({
    id: FIRST_ID + v,
    name: names[v],
    region,
    ...drawFigures(dice, friends[v].length, coreness[v]),
  }));
  return {
    'community-edges.csv': stringify(edges, { header: true }),
    'community-members.csv': stringify(members, { header: true }),
    'messages.csv': stringify(drawMessages(new Dice(SEED + 1)), { header: true }),
  };
}

function corenessOf(friends: number[][]): Int32Array {
  const neighbors = Int32Array.from(friends.flat());
  const offsets = new Int32Array(friends.length + 1);
  friends.forEach((list, v) => (offsets[v + 1] = offsets[v] + list.length));
  return peel({ vertexCount: friends.length, edgeCount: neighbors.length / 2, offsets, neighbors })
    .coreness;
}

/** The well connected cost more; the well embedded visit more, pay more and say yes more often. */
function drawFigures(dice: Dice, degree: number, coreness: number): Row {
  const paying = dice.chance(0.2 + 0.05 * coreness);
  const plan = paying ? dice.pick(['Plus', 'Plus', 'Plus', 'Patron'] as const) : 'Free';
  return {
    plan,
    cost: 5 * (dice.between(3, 10) + degree),
    value: PLAN_VALUES[plan],
    acceptance: ((5 * dice.between(8, 16) + Math.min(15, 2 * coreness)) / 100).toFixed(2),
    visits: dice.between(0, 6) + dice.between(0, 3 * coreness) + dice.between(0, 2 * coreness),
  };
}
