/** Who stayed after a campaign and what that shows, in the same words everywhere. */
import { USUAL_AHEAD } from './activity';
import { countOf, formatChance, formatNumber } from './amounts';
import type { Launch, Lift, ResultPart, Results, Stayed } from './api';
import { dayNumbered, formatDayNumber, monthsBefore, type Day, type Days } from './calendar';
import { inPoints, today } from './launches';
import { formatShare } from './leaving';

/** The months in which it shows who stayed. */
export function periodFrom(start: Day, ahead = USUAL_AHEAD): Days {
  return { start, end: monthsBefore(start, -ahead) };
}

export function whenToComeBack({ end }: Days): string {
  return `Come back on ${formatDayNumber(end)}, with a log that runs to ${formatDayNumber(end - 1)}.`;
}

export function comeBackSentence({ date }: Launch, ahead?: number): string {
  const period = periodFrom(dayNumbered(date), ahead);
  return dayNumbered(today()) < period.end
    ? whenToComeBack(period)
    : `Choose a log that runs from ${date} to ${formatDayNumber(period.end - 1)}.`;
}

/** Those that have members, each with its title. */
export function partsOf({ stayed, isLaunched, lift }: Results): [title: string, Stayed][] {
  const titles: Partial<Record<ResultPart, string>> = lift
    ? {
        asked: 'Asked',
        heldOut: 'Held out',
        followersOfAsked: 'Followers of the asked',
        followersOfHeldOut: 'Followers of the held out',
      }
    : { asked: isLaunched ? 'Asked' : 'On the list', followers: 'Their followers' };
  return Object.entries({ ...titles, replacements: 'Replacements' })
    .map(([part, title]): [string, Stayed] => [title, stayed[part as ResultPart]])
    .filter(([, { members }]) => members > 0);
}

export function formatInterval({ low, high }: Lift): string {
  return `${inPoints(low)} to ${inPoints(high)}`;
}

/** `+4.5 points`. */
export function formatLift({ estimate }: Lift): string {
  return `${estimate > 0 ? '+' : ''}${inPoints(estimate)} points`;
}

export function liftsOf({ lift }: Results): [title: string, Lift][] {
  const all: [string, Lift | null | undefined][] = [
    ['Lift among anchors', lift?.anchors],
    ['Lift among followers', lift?.followers],
  ];
  return all.filter((each): each is [string, Lift] => Boolean(each[1]));
}

/** Who stayed, and then the lifts. */
export function resultFacts(results: Results): [title: string, fact: string][] {
  return [
    ...partsOf(results).map(([title, { members, stayed }]): [string, string] => [
      title,
      `${formatNumber(stayed)} of ${formatNumber(members)} (${formatShare(stayed / members)}) stayed`,
    ]),
    ...liftsOf(results).map(([title, lift]): [string, string] => [
      title,
      `${formatLift(lift)}, with a 90% interval of ${formatInterval(lift)}`,
    ]),
  ];
}

export function verdictOf({ isLaunched, lift }: Results): string {
  if (!isLaunched)
    return 'This list was never launched, so nothing here shows what a campaign caused.';
  if (!lift) return 'Nobody was held out, so nothing shows what the campaign caused.';
  const groups = [
    { who: 'the anchors', own: lift.anchors },
    { who: 'the followers', own: lift.followers },
  ].flatMap(({ who, own }) => (own ? { who, ...own, isShown: own.low > 0 || own.high < 0 } : []));
  const changes = groups
    .filter(({ isShown }) => isShown)
    .map(
      ({ who, estimate, low }) =>
        `${low > 0 ? 'raised' : 'lowered'} staying among ${who} by about ${inPoints(Math.abs(estimate))} points`,
    );
  const unshown = groups.find(({ isShown }) => !isShown);
  if (changes.length === 0)
    return 'No effect could be shown: the difference between the asked and the held out may be chance.';
  return `The campaign ${changes.join(' and ')}${unshown ? `, and no effect could be shown among ${unshown.who}` : ''}.`;
}

/** What the figures rest on. */
export function methodSentences({
  days,
  countsEitherEnd,
  lift,
  outside,
  stayed,
}: Results): string[] {
  const span = `from ${formatDayNumber(days.start)} to ${formatDayNumber(days.end - 1)}`;
  const leftOut = [
    outside.anchors > 0 && `${countOf(outside.anchors, 'anchor')} outside the draw`,
    stayed.replacements.members > 0 && countOf(stayed.replacements.members, 'replacement'),
    outside.followers > 0 && `${countOf(outside.followers, 'follower')} with no cluster`,
  ].filter((group) => group !== false);
  return [
    countsEitherEnd
      ? `A member stayed if a row names them ${span}. The log has no direction, so either end counts.`
      : `A member stayed if they have a row of their own ${span}. Being written to does not count.`,
    lift !== null &&
      'The lift sets all who were to be asked, whatever they answered, against the held out. It is adjusted for their chances of leaving, and so differs from the plain difference.',
    lift !== null && 'Each interval misses the true lift one time in ten.',
    lift !== null &&
      leftOut.length > 0 &&
      `The lift leaves out ${new Intl.ListFormat('en-GB').format(leftOut)}.`,
  ].filter((sentence) => sentence !== false);
}

export function rateSentence(rate: number): string {
  return `${formatChance(rate)} of the asked accepted and stayed. The next round takes that as its acceptance rate.`;
}
