/** The campaign's reports, for the window and the command line alike. None needs a workspace. */
import type { MeanByCoreness, Risk, Share } from '../../../src-shared/api/insights';
import type { Answer } from '../../../src-shared/api/runs';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import type { DecimalMark } from '../../../src-shared/numbers';
import { DEFAULT_SETTINGS } from '../../../src-shared/run-settings';
import { idOf } from '../../../src-shared/vertex-ids';
import type { Attribution } from '../../engine/analysis/attribution';
import { benefitByGroup } from '../../engine/analysis/benefit';
import { histogram, meanOf, quantile, withoutNoise } from '../../engine/analysis/distribution';
import { meanByCoreness } from '../../engine/analysis/mean-by-coreness';
import { sampleRisk } from '../../engine/analysis/risk';
import { columnOf, groupByColumn, numbersOf } from './columns';
import { memberOf } from './members';

const REFUSALS_LISTED = 100;
const GROUPS_LISTED = 24;

export interface RiskOptions {
  /** The chance of a yes: one for all, or each member's own. */
  rate: number | { column: string };
  /** Never the run's: a list has the same risk however it was found. */
  seed?: number;
  answers?: ReadonlyMap<Vertex, Answer>;
  decimalMark?: DecimalMark | null;
}

/** Anchors that have answered are certain, and so are the kept ones, who are recruited already. */
export function riskReport(network: Network, attribution: Attribution, options: RiskOptions): Risk {
  const { anchors, problem } = attribution;
  const answers = new Map<Vertex, Answer>([
    ...problem.campaign.keep.map((kept) => [kept, 'accepted'] as const),
    ...(options.answers ?? []),
  ]);
  const rateOf = rateReader(network, options);
  const rates = anchors.map((v) => (answers.has(v) ? +(answers.get(v) === 'accepted') : rateOf(v)));
  const { gains, losses } = sampleRisk(attribution, rates, options.seed ?? DEFAULT_SETTINGS.seed);
  const refusals = anchors
    .map((vertex, index) => ({
      vertex,
      rate: rates[index],
      loss: withoutNoise(losses.get(vertex) ?? 0),
    }))
    .filter(({ vertex }) => !answers.has(vertex))
    .sort((a, b) => b.loss - a.loss)
    .slice(0, REFUSALS_LISTED)
    .map(({ vertex, ...figures }) => ({
      ...memberOf(network, problem.coreness, vertex),
      ...figures,
    }));
  return {
    fullGain: attribution.gain,
    expectedGain: withoutNoise(meanOf(gains)),
    low: quantile(gains, 0.05),
    high: quantile(gains, 0.95),
    samples: gains.length,
    histogram: histogram(gains),
    refusals,
  };
}

/** Only the rates that are asked for must be there. */
function rateReader(network: Network, { rate, decimalMark }: RiskOptions): (v: Vertex) => number {
  if (typeof rate === 'number') return () => rate;
  const rates = numbersOf(network, rate.column, decimalMark);
  return (vertex) => {
    if (rates[vertex] >= 0 && rates[vertex] <= 1) return rates[vertex];
    const cell = columnOf(network, rate.column).cells.at(vertex);
    throw new InputError(
      `The "${rate.column}" of "${idOf(network.ids, vertex)}" is ${cell ? `"${cell}"` : 'missing'}. ` +
        'Give every anchor an acceptance rate from 0 to 1, or from 0% to 100%.',
    );
  };
}

/** By a column, with the groups that gain most first, or with null by original coreness. */
export function benefitReport(
  network: Network,
  attribution: Attribution,
  column: string | null,
  decimalMark?: DecimalMark | null,
): Share[] {
  if (column === null) {
    const { coreness } = attribution.problem;
    const length = 1 + coreness.reduce((most, level) => Math.max(most, level), 0);
    const names = Array.from({ length }, (_, level) => String(level));
    return benefitByGroup(attribution, { names, groupOf: coreness });
  }
  const grouping = groupByColumn(network, column, decimalMark);
  const shares = benefitByGroup(attribution, grouping);
  if (grouping.ordered) return shares;
  shares.sort((a, b) => b.gain - a.gain || b.vertices - a.vertices);
  if (shares.length <= GROUPS_LISTED + 1) return shares;
  return [...shares.slice(0, GROUPS_LISTED), merge(shares.slice(GROUPS_LISTED))];
}

function merge(shares: readonly Share[]): Share {
  const total = (figure: Exclude<keyof Share, 'group'>): number =>
    shares.reduce((sum, share) => sum + share[figure], 0);
  return {
    group: `(${shares.length} others)`,
    vertices: total('vertices'),
    anchors: total('anchors'),
    followers: total('followers'),
    gain: withoutNoise(total('gain')),
  };
}

export function meanReport(
  network: Network,
  coreness: Int32Array,
  column: string,
  decimalMark?: DecimalMark | null,
): MeanByCoreness {
  const means = meanByCoreness(coreness, numbersOf(network, column, decimalMark));
  if (means.points.length > 0) return means;
  throw new InputError(`The column "${column}" is empty. Choose one that holds numbers.`);
}
