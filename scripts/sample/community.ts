/**
 * Grows the sample's ties. Each region has a close circle of organizers, clubs that grow one
 * newcomer at a time, and casual members with a tie or two.
 *
 * A newcomer befriends a few of the latest arrivals, so a club unravels from its newest member
 * back, and anchoring that member holds many of the others. A club that started without organizers
 * unravels from both ends, and takes two anchors together.
 */
import type { Dice } from './dice';

export interface Person {
  readonly region: string;
  readonly friends: Set<Person>;
}

const REGION_SIZES = {
  Harbor: 520,
  'Old Town': 470,
  Riverside: 420,
  Hillcrest: 380,
  Lakeview: 350,
  Northgate: 320,
  Meadows: 290,
  Westfield: 250,
};
const SHARE_IN_CLUBS = 0.62;
const CHANCE_OF_NO_ORGANIZERS = 0.25;
const CHANCE_OF_TIE_OUTSIDE_CLUB = 0.03;

export function growCommunity(dice: Dice): Person[] {
  const people: Person[] = [];
  const allOrganizers: Person[] = [];
  for (const [region, size] of Object.entries(REGION_SIZES)) {
    const locals = growOrganizers(dice, region, Math.round(size / 16), allOrganizers);
    const organizers = [...locals];
    while (locals.length < SHARE_IN_CLUBS * size) {
      locals.push(...growClub(dice, region, organizers, [...people, ...locals]));
    }
    while (locals.length < size) locals.push(joinCasually(dice, region, locals));
    allOrganizers.push(...organizers);
    people.push(...locals);
  }
  return people;
}

function join(region: string, friends: readonly Person[]): Person {
  const person = { region, friends: new Set(friends) };
  for (const friend of friends) friend.friends.add(person);
  return person;
}

function growOrganizers(dice: Dice, region: string, size: number, elsewhere: Person[]): Person[] {
  const organizers: Person[] = [];
  while (organizers.length < size) {
    const local = dice.several(organizers, dice.between(8, 13));
    organizers.push(join(region, [...local, ...dice.several(elsewhere, dice.between(0, 2))]));
  }
  return organizers;
}

function growClub(dice: Dice, region: string, organizers: Person[], outsiders: Person[]): Person[] {
  const tiesOfNewcomer = dice.pick([2, 2, 3, 3, 3, 4, 4, 5, 6, 7]);
  const founders = dice.chance(CHANCE_OF_NO_ORGANIZERS)
    ? []
    : dice.several(organizers, tiesOfNewcomer + 1);
  const size = dice.between(14, 40) + (dice.chance(0.25) ? dice.between(15, 50) : 0);
  const members: Person[] = [];
  while (members.length < size) {
    const latest = [...founders, ...members].slice(-2 * tiesOfNewcomer - 1);
    const friends = dice.several(latest, tiesOfNewcomer);
    if (dice.chance(CHANCE_OF_TIE_OUTSIDE_CLUB)) friends[0] = dice.pick(outsiders);
    members.push(join(region, friends));
  }
  return members;
}

/** Meets a friend of a friend, which favors the well connected, and often one of their friends. */
function joinCasually(dice: Dice, region: string, locals: Person[]): Person {
  const contact = dice.chance(0.3)
    ? dice.pick(locals.slice(-40))
    : dice.pick([...dice.pick(locals).friends]);
  const introduced = dice.several([...contact.friends], dice.pick([0, 0, 0, 1, 1]));
  return join(region, [contact, ...introduced]);
}
