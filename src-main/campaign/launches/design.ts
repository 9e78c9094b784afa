/** All that is settled about a campaign before its holdout is drawn, and what that holdout could show. */
import { mean, sum } from 'd3-array';
import type { Cluster, Design, Power } from '../../../src-shared/api';
import { chanceFor } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { option } from '../../../src-shared/options/mentions';
import { Attribution } from '../../engine/analysis/attribution';
import { relianceOf } from '../../engine/analysis/reliance';
import { clustersOf } from '../../engine/holdout/clusters';
import { detectableLift, sizeToShow } from '../../engine/holdout/detectable';
import { lotteryFor, type Lottery } from '../../engine/holdout/draw';
import type { Subjects } from '../../engine/holdout/lift';
import { leaveChancesIn, withoutUnknown } from '../members/leave-chances';
import type { NamedProblem } from '../problem/named-problem';

/** Where nothing tells, outcomes are taken to vary as much as they can. */
const UNKNOWN_CHANCE = 0.5;
/** Of those who would leave. It is generous: a published trial of retention calls kept one in nine. */
const LIKELY_KEPT = 1 / 4;

export type Clustering = Pick<Design, 'clusters' | 'looseFollowers'>;

/** The analyst's own column, or else the log's forecast, which tells members apart as one chance for all does not. */
export function leaveChancesFor({
  plan,
  campaign,
  network,
}: NamedProblem): number | Float64Array | null {
  const planned = campaign.uncertainty?.leaveChances || null;
  const forecast = network.activity?.silenceChances ?? leaveChancesIn(network, null);
  return forecast && plan.leaveColumn === null ? withoutUnknown(forecast) : planned;
}

/** `drawn` are those of the anchors who are in the draw. */
export function clusteringOf(
  problem: NamedProblem,
  anchors: readonly Vertex[],
  drawn: readonly Vertex[],
): Clustering {
  const planned = problem.campaign.uncertainty?.leaveChances ?? 0;
  const needs = relianceOf(new Attribution(problem, anchors), (v) => chanceFor(planned, v) > 0);
  const chances = leaveChancesFor(problem) ?? UNKNOWN_CHANCE;
  const clusters = clustersOf(drawn, needs, (anchor) => chanceFor(chances, anchor));
  const fixed = new Set(clusters.flatMap(({ followers }) => followers));
  return { clusters, looseFollowers: [...needs.keys()].filter((v) => !fixed.has(v)) };
}

export function lotteryOf(clusters: readonly Cluster[], share: number): Lottery {
  if (share >= 1)
    throw new InputError(`That would leave nobody to ask. Lower ${option('holdout')}.`);
  if (clusters.length >= 2) return lotteryFor(clusters.length, share);
  throw new InputError(
    `A holdout takes two anchors who have not been contacted and do not hold up the same followers. To launch without one, use ${option('holdout', 0)}.`,
  );
}

/** The clusters' anchors or their followers, as far as they pass. */
export function subjectsIn(
  clusters: readonly Cluster[],
  kind: keyof Cluster,
  chances: number | Float64Array | null,
  passes: (vertex: Vertex) => boolean = () => true,
): Subjects & { members: Vertex[] } {
  const places = clusters.flatMap((cluster, place) =>
    cluster[kind].filter(passes).map((vertex) => ({ vertex, place })),
  );
  return {
    clusters: clusters.length,
    members: places.map(({ vertex }) => vertex),
    clusterOf: Int32Array.from(places, ({ place }) => place),
    leaveChances: Float64Array.from(places, ({ vertex }) =>
      chanceFor(chances ?? UNKNOWN_CHANCE, vertex),
    ),
  };
}

export function powerOf(
  problem: NamedProblem,
  { clusters, looseFollowers }: Clustering,
  share: number,
): Power {
  const [lottery, chances] = [lotteryOf(clusters, share), leaveChancesFor(problem)];
  const anchors = subjectsIn(clusters, 'anchors', chances);
  const followers = subjectsIn(clusters, 'followers', chances);
  const detectable = (subjects: Subjects): number =>
    Number(detectableLift(subjects, lottery).toFixed(3));
  return {
    detectable: {
      anchors: detectable(anchors),
      followers: followers.members.length > 0 ? detectable(followers) : null,
    },
    anchors: anchors.members.length,
    heldOut: Math.round((anchors.members.length * lottery.drawn) / clusters.length),
    clusters: clusters.length,
    followers: followers.members.length,
    looseFollowers: looseFollowers.length,
    ...likelyLiftAmong(problem, anchors.members, share),
  };
}

/** What a good campaign might do for these anchors, and how many like them it takes to show that. */
export function likelyLiftAmong(
  problem: NamedProblem,
  anchors: readonly Vertex[],
  share: number,
): Pick<Power, 'leaving' | 'likelyLift' | 'anchorsNeeded'> {
  const known = leaveChancesFor(problem);
  const chances = Float64Array.from(anchors, (v) => chanceFor(known ?? UNKNOWN_CHANCE, v));
  const leaving = mean(chances) ?? 0;
  const likelyLift = Math.max(LIKELY_KEPT * leaving, 0.001);
  return {
    leaving: known === null ? null : leaving,
    likelyLift,
    anchorsNeeded: Math.ceil(sizeToShow(likelyLift, chances, share)),
  };
}

/** The anchors or the followers of the clusters that were drawn. */
export function heldOutOf(
  { clusters, heldOut }: Pick<Design, 'clusters' | 'heldOut'>,
  kind: keyof Cluster = 'anchors',
): Vertex[] {
  return heldOut.flatMap((place) => clusters[place][kind]);
}

/** Without costs, how many they are. */
export function costOf(
  { campaign: { costs } }: Pick<NamedProblem, 'campaign'>,
  members: readonly Vertex[],
): number {
  return tidy(sum(members, (vertex) => costs?.[vertex] ?? 1));
}

/** An amount of money, without the noise that adding leaves in floating point. */
export function tidy(amount: number): number {
  return Number(amount.toPrecision(12));
}
