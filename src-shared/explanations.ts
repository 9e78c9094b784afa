/** What explains a list in words, the same in the window, the terminal and the report. */
import { countOf, formatNumber } from './amounts';
import type { Member } from './api/common';
import type { Domino, Dominoes, Standing } from './api/insights';
import { formatShare } from './leaving';
import { objectiveOf } from './objective';
import { assumesLeaving, type LeavingPlan } from './plan';

export function nameOf(member: Pick<Member, 'id' | 'label'>): string {
  return member.label === null || member.label === '' ? member.id : member.label;
}

/** `a, b and c`, or past `most` of them, `a, b and 20 more`. There may be `others` that are not given. */
export function inProse(
  texts: readonly string[],
  most: number,
  joiner = 'and',
  others = 0,
): string {
  const named = texts.length + others > most ? texts.slice(0, most - 1) : texts;
  const rest = texts.length + others - named.length;
  const parts = rest > 0 ? [...named, `${formatNumber(rest)} more`] : named;
  return parts.length < 2
    ? parts.join('')
    : `${parts.slice(0, -1).join(', ')} ${joiner} ${parts[parts.length - 1]}`;
}

export function supportOf({ has, needs }: Domino): string {
  return `has ${formatNumber(has)}, needs ${formatNumber(needs)}`;
}

const PARTNERS_NAMED = 3;

/** The row of dominoes in one sentence. */
export function dominoSentence(dominoes: Dominoes): string {
  const { anchor, leaveChance, followers, sharedFollowers, partners } = dominoes;
  const name = nameOf(anchor);
  const without =
    leaveChance === null
      ? `Without ${name}`
      : `${name}’s chance of leaving is ${formatShare(leaveChance)}. If they left today’s network`;
  if (followers === 0)
    return leaveChance === null
      ? `Nobody would fall back without ${name}, ${whyNobody(dominoes)}.`
      : `${without}, nobody would fall until others left too.`;
  const all = followers === 1 ? 'it' : 'all of them';
  const who = sharedFollowers === followers ? all : `${formatNumber(sharedFollowers)} of them`;
  const names = partners.map(nameOf);
  // Those who fall if an anchor leaves may lean on more anchors than it has partners today.
  const several =
    leaveChance === null ? `one of its ${formatNumber(names.length)} partners` : 'another anchor';
  const others = names.length > PARTNERS_NAMED ? several : inProse(names, PARTNERS_NAMED, 'or');
  const sharing =
    sharedFollowers === 0
      ? ''
      : `; ${who} also ${sharedFollowers === 1 ? 'needs' : 'need'} ${others}`;
  return `${without}, ${describeFall(dominoes)}${sharing}.`;
}

function whyNobody({ anchor, core }: Dominoes): string {
  const objective = objectiveOf({ core });
  return objective.isInCore(anchor.coreness)
    ? `who is in the ${objective.coreName} anyway`
    : 'who counts only as an anchor, or for whom other anchors would stand in';
}

function describeFall({ followers, waves, core }: Dominoes): string {
  const atOnce = waves[0].followers;
  const later = countOf(waves.length - 1, 'later wave');
  if (atOnce === 0) {
    return `some who stay followers would slip, and ${countOf(followers, 'follower')} would fall back in ${later}`;
  }

  const first = `${countOf(atOnce, 'follower')} with no tie to spare would fall${objectiveOf({ core }).outOf} at once`;
  if (atOnce === followers) return first;
  return `${first}, and ${formatNumber(followers - atOnce)} more in ${later}: ${formatNumber(followers)} in all`;
}

/** `5 accepted, 2 declined, 93 still to ask`. */
export function describeAnswers(standing: Standing): string {
  const { accepted, declined, optedOut, contacted, heldOut, kept, toAsk } = standing;
  return [
    ...(kept > 0 ? [`${formatNumber(kept)} already recruited`] : []),
    `${formatNumber(accepted)} accepted`,
    `${formatNumber(declined)} declined`,
    ...(optedOut > 0 ? [`${formatNumber(optedOut)} opted out`] : []),
    ...(heldOut > 0 ? [`${formatNumber(heldOut)} held out`] : []),
    ...(contacted > 0 ? [`${formatNumber(contacted)} contacted`] : []),
    `${formatNumber(toAsk)} still to ask`,
  ].join(', ');
}

/** It is the plain gain, which has to be said where the list was chosen for another. */
export function standsAt(plan: LeavingPlan): string {
  return `${assumesLeaving(plan) ? 'If nobody leaves, the' : 'The'} gain now stands at`;
}

export function standingSentence(standing: Standing, plan: LeavingPlan): string {
  const { gain, toAsk, contacted, securedGain } = standing;
  const secured =
    toAsk + contacted === 0
      ? ''
      : ` if the rest accept, and the answers so far secure ${formatNumber(securedGain)}`;
  return `${describeAnswers(standing)}. ${standsAt(plan)} ${formatNumber(gain)}${secured}.`;
}
