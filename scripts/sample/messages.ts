/**
 * The sample log: who wrote to whom in two regions of a community, month by month. Members join
 * throughout, and each writes at their own pace. Those with few friends leave sooner, at once or by fading.
 * Some friendships begin or end, and a friendship shows in only some months.
 */
import { growCommunity, type Person } from './community';
import type { Dice } from './dice';
import { drawNames } from './names';

const REGIONS = ['Harbor', 'Old Town'];
const FIRST = { year: 2024, month: 6 };
const MONTHS = 21;
const CHANCE_TO_JOIN_LATE = 0.4;
/** In a month, for a member with one friend. It falls with this power of their friends. */
const LOSING_INTEREST = { chance: 0.35, power: 1.5 };
const MONTHS_OF_FADING = [1, 1, 2, 4];
const PACES = [0.45, 0.7, 1];
const CHANCE_THAT_A_FRIENDSHIP_TURNS = 0.08;
const CHANCE_TO_WRITE_IN_A_MONTH = 0.85;

type Message = Record<'from' | 'to' | 'sent' | 'kind', string>;

export function drawMessages(dice: Dice): Message[] {
  const people = growCommunity(dice).filter(({ region }) => REGIONS.includes(region));
  const names = drawNames(dice, people.length);
  const indexOf = new Map<Person, number>(people.map((person, index) => [person, index]));
  const interests = people.map((person) => interestOf(dice, person));

  const pairs = people.flatMap(({ friends }, a) =>
    [...friends].flatMap((friend) => {
      const b = indexOf.get(friend) ?? -1;
      return b > a ? [[a, b]] : [];
    }),
  );
  const messages = pairs.flatMap(([a, b]) => {
    const first = dice.chance(CHANCE_THAT_A_FRIENDSHIP_TURNS) ? dice.between(1, MONTHS - 2) : 0;
    const last = dice.chance(CHANCE_THAT_A_FRIENDSHIP_TURNS) ? dice.between(3, MONTHS - 2) : MONTHS;
    const chanceIn = (month: number): number =>
      CHANCE_TO_WRITE_IN_A_MONTH * interests[a][month] * interests[b][month];
    return Array.from({ length: MONTHS }, (_, month) => month)
      .filter((month) => month >= first && month <= last && dice.chance(chanceIn(month)))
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

/** By month, from 0 to 1. */
function interestOf(dice: Dice, { friends }: Person): number[] {
  const joins = dice.chance(CHANCE_TO_JOIN_LATE) ? dice.between(1, MONTHS - 1) : 0;
  const [pace, fading] = [dice.pick(PACES), dice.pick(MONTHS_OF_FADING)];
  const chanceToFade = LOSING_INTEREST.chance / friends.size ** LOSING_INTEREST.power;
  let fades = joins;
  while (fades < MONTHS && !dice.chance(chanceToFade)) fades++;
  return Array.from({ length: MONTHS }, (_, month) =>
    month < joins ? 0 : pace * Math.max(0, Math.min(1, 1 - (month - fades) / fading)),
  );
}

function timeIn(dice: Dice, month: number): string {
  const days = new Date(Date.UTC(FIRST.year, FIRST.month + month + 1, 0)).getUTCDate();
  const time = Date.UTC(
    FIRST.year,
    FIRST.month + month,
    dice.between(1, days),
    dice.between(7, 22),
    dice.between(0, 59),
  );
  return new Date(time).toISOString().slice(0, 16).replace('T', ' ');
}
