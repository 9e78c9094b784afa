/**
 * The sample log: who wrote to whom in one region of a community, month by month. Some members
 * join late or leave, some friendships begin or end, and a friendship shows in only some months.
 */
import { growCommunity, type Person } from './community';
import type { Dice } from './dice';
import { drawNames } from './names';

const REGION = 'Lakeview';
const FIRST_YEAR = 2025;
const MONTHS = 15;
const CHANCE_TO_JOIN_LATE = 0.12;
const CHANCE_TO_LEAVE = 0.15;
const CHANCE_THAT_A_FRIENDSHIP_TURNS = 0.08;
const CHANCE_TO_WRITE_IN_A_MONTH = 0.42;

type Months = [first: number, last: number];

export function drawMessages(dice: Dice): Record<'from' | 'to' | 'sent' | 'kind', string>[] {
  const people = growCommunity(dice).filter(({ region }) => region === REGION);
  const names = drawNames(dice, people.length);
  const indexOf = new Map<Person, number>(people.map((person, index) => [person, index]));
  const monthsOf = (startsLate: number, endsEarly: number): Months => [
    dice.chance(startsLate) ? dice.between(1, MONTHS - 2) : 0,
    dice.chance(endsEarly) ? dice.between(3, MONTHS - 2) : MONTHS - 1,
  ];
  const stays = people.map(() => monthsOf(CHANCE_TO_JOIN_LATE, CHANCE_TO_LEAVE));

  const pairs = people.flatMap(({ friends }, a) =>
    [...friends].flatMap((friend) => {
      const b = indexOf.get(friend) ?? -1;
      return b > a ? [[a, b]] : [];
    }),
  );
  const messages = pairs.flatMap(([a, b]) => {
    const own = monthsOf(CHANCE_THAT_A_FRIENDSHIP_TURNS, CHANCE_THAT_A_FRIENDSHIP_TURNS);
    const isOn = (month: number): boolean =>
      [own, stays[a], stays[b]].every(([first, last]) => month >= first && month <= last);
    return Array.from({ length: MONTHS }, (_, month) => month)
      .filter((month) => isOn(month) && dice.chance(CHANCE_TO_WRITE_IN_A_MONTH))
      .map((month) => {
        const [from, to] = dice.several([names[a], names[b]], 2);
        return {
          from,
          to,
          sent: timeIn(dice, month),
          kind: dice.pick(['message', 'message', 'like']),
        };
      });
  });
  return messages.sort((a, b) => Number(a.sent > b.sent) - Number(a.sent < b.sent));
}

function timeIn(dice: Dice, month: number): string {
  const days = new Date(Date.UTC(FIRST_YEAR, month + 1, 0)).getUTCDate();
  const time = Date.UTC(
    FIRST_YEAR,
    month,
    dice.between(1, days),
    dice.between(7, 22),
    dice.between(0, 59),
  );
  return new Date(time).toISOString().slice(0, 16).replace('T', ' ');
}
