/** What explains a list in words, the same in the window, the terminal and the report. */
import { countOf, formatNumber } from './amounts';
import type { Member } from './api/common';
import type { Domino, Dominoes, Standing } from './api/insights';
import { formatShare } from './leaving';
import { formatGain, type Currencies } from './money';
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
  return has === needs ? 'no tie to spare' : `${countOf(has - needs, 'tie')} to spare`;
}

const PARTNERS_NAMED = 2;

/** The row of dominoes in words. */
export function dominoSentence(dominoes: Dominoes): string {
  const { anchor, leaveChance, followers } = dominoes;
  const name = nameOf(anchor);
  if (leaveChance === null && followers === 0)
    return `Nobody would fall back without ${name}, ${whyNobody(dominoes)}.`;
  const without =
    leaveChance === null
      ? `Without ${name}`
      : `${name}’s chance of leaving is ${formatShare(leaveChance)}. If they left today`;
  if (followers === 0) return `${without}, nobody would fall until others left too.`;
  return `${without}, ${describeFall(dominoes)}.${describeSharing(dominoes)}`;
}

function describeSharing({ leaveChance, followers, sharedFollowers, partners }: Dominoes): string {
  if (sharedFollowers === 0) return '';
  const all = followers === 1 ? 'That follower' : 'All of them';
  const who = sharedFollowers === followers ? all : `Of those, ${formatNumber(sharedFollowers)}`;
  const names = partners.map(nameOf);
  // Those who fall if an anchor leaves may lean on more anchors than it has partners today.
  const several =
    leaveChance === null ? `one of its ${formatNumber(names.length)} partners` : 'another anchor';
  const others = names.length > PARTNERS_NAMED ? several : inProse(names, PARTNERS_NAMED, 'or');
  return ` ${who} also ${sharedFollowers === 1 ? 'needs' : 'need'} ${others}.`;
}

function whyNobody({ anchor, core }: Dominoes): string {
  const objective = objectiveOf({ core });
  return objective.isInCore(anchor.coreness)
    ? `who is in the ${objective.coreName} anyway`
    : 'who counts only as an anchor, or for whom other anchors would stand in';
}

function describeFall({ followers, waves, core }: Dominoes): string {
  const atOnce = waves[0].followers;
  const { outOf } = objectiveOf({ core });
  const all = `${countOf(followers, 'follower')} would fall${outOf}`;
  if (atOnce === followers) return `${all} at once`;
  if (atOnce === 0) return `${all}, after others who stay followers were weakened`;
  return `${all}: ${formatNumber(atOnce)} at once, and ${formatNumber(followers - atOnce)} after them`;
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

/** It gives the plain gain, which has to be said where the list was chosen for another. */
export function standingSentence(standing: Standing, plan: LeavingPlan & Currencies): string {
  const { gain, toAsk, contacted, securedGain } = standing;
  const secured =
    toAsk + contacted === 0
      ? ''
      : ` if the rest accept, and the answers so far secure ${formatGain(securedGain, plan)}`;
  const the = assumesLeaving(plan) ? 'If nobody leaves, the' : 'The';
  return `${describeAnswers(standing)}. ${the} gain now stands at ${formatGain(gain, plan)}${secured}.`;
}
