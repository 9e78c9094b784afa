/**
 * Whether more time is likely to pay, in the same words everywhere. It goes by two signs: how long ago
 * the last improvement came, and how often independent restarts end where the best list is. Neither
 * proves anything, so no verdict says that a list is the best there is.
 */
import { countOf, formatChance, formatDuration, formatNumber } from './amounts';
import type { RunSummary } from './api/runs';
import { isReached, type Goal } from './goal';
import { METHODS } from './methods';
import { isCutShort } from './run-settings';
import type { Restarts, Score } from './solution';

export type Verdict =
  | 'before-greedy'
  | 'restarts-agree'
  | 'improving'
  | 'restarts-close'
  | 'stalled'
  | 'restarts-differ'
  | 'too-early';

/** Where the latest restarts ended, by gain or, once a target is reached, by cost. */
export interface Agreement {
  readonly measure: keyof Score;
  /** Of all restarts that have ended. */
  readonly count: number;
  /** How many of them the other figures are of. */
  readonly latest: number;
  /** How many of those ended at `best`. */
  readonly agreeing: number;
  /** The run's own list can be better still, since it combines theirs. */
  readonly best: number;
  readonly median: number;
  readonly worst: number;
}

export interface Prospect {
  readonly verdict: Verdict;
  readonly sentence: string;
  /** The working time at which the best list was found; null if it is still greedy's. */
  readonly lastImprovement: number | null;
  /** Null until a restart has ended. */
  readonly restarts: Agreement | null;
}

export const ANSWERS: Record<Verdict, string> = {
  'before-greedy': 'More time is likely to pay',
  'restarts-agree': 'More time is unlikely to pay',
  improving: 'More time is likely to pay',
  'restarts-close': 'More time is likely to add little',
  stalled: 'Only much more time is likely to pay',
  'restarts-differ': 'More time may pay',
  'too-early': 'It is too early to say whether more time will pay',
};

/** Rules of thumb. Shares of time are of the run's working time, since returns fall off with it. */
const ENOUGH = {
  restarts: 4,
  /** Of the latest restarts, to have ended at the best list's figure. */
  agreeing: { count: 3, share: 1 / 3 },
  /** How far the median restart may fall short of the best list, and be close. */
  gap: 0.005,
  /** With the last improvement longer ago than this, the search is no longer improving. */
  quiet: 0.5,
  /** In seconds. Where too few restarts have ended to go by, this long without an improvement says enough. */
  longQuiet: 30,
  /** Restarts that differ promise little once so many have brought nothing for so long. */
  stall: { quiet: 0.8, restarts: 12, seconds: 10 },
};

type Search = Pick<RunSummary, 'settings' | 'ending' | 'seconds' | 'baseline' | 'restarts'>;

/**
 * `foundAt` has the working time of each of the method's lists, of which `best` is the last. Null for
 * a run to which more time can make no difference, or that does not improve on a list.
 */
export function prospectOf(
  run: Search,
  best: Score | null,
  foundAt: readonly number[],
): Prospect | null {
  const { settings, ending, seconds, baseline } = run;
  if (!METHODS[settings.method].anytime || (ending !== null && !isCutShort(ending))) return null;
  const restarts = run.restarts && agreementOf(run.restarts, settings.goal);
  const last = foundAt.at(-1) ?? 0;
  const lastImprovement = foundAt.length > 1 ? last : null;
  const signs = { seconds, quiet: Math.max(0, seconds - last), lastImprovement, restarts };
  const [verdict, reason]: Judgement =
    best && baseline
      ? judge(signs, best, run.restarts !== null)
      : ['before-greedy', 'the search itself has not begun'];
  return { verdict, sentence: `${ANSWERS[verdict]}: ${reason}.`, lastImprovement, restarts };
}

/** A restart that misses the target has no cost to compare, and is left out unless all do. */
function agreementOf({ count, latest }: Restarts, goal: Goal): Agreement | null {
  if (latest.length === 0) return null;
  const reaching = latest.filter(({ gain }) => isReached(goal, gain));
  const measure = reaching.length > 0 ? 'cost' : 'gain';
  const bestFirst =
    measure === 'cost'
      ? reaching.map(({ cost }) => cost).sort((a, b) => a - b)
      : latest.map(({ gain }) => gain).sort((a, b) => b - a);
  const [best] = bestFirst;
  return {
    measure,
    count,
    latest: latest.length,
    agreeing: bestFirst.lastIndexOf(best) + 1,
    best,
    median: bestFirst[Math.min(latest.length >> 1, bestFirst.length - 1)],
    worst: bestFirst[bestFirst.length - 1],
  };
}

interface Signs extends Pick<Prospect, 'lastImprovement' | 'restarts'> {
  readonly seconds: number;
  /** The seconds since the best list was found. */
  readonly quiet: number;
}

type Judgement = [Verdict, reason: string];

function judge(signs: Signs, best: Score, makesRestarts: boolean): Judgement {
  const { seconds, quiet, lastImprovement } = signs;
  const { stall } = ENOUGH;
  const ended = signs.restarts?.count ?? 0;
  const restarts = ended >= ENOUGH.restarts ? signs.restarts : null;
  const inAll = `of ${formatDuration(seconds)}`;
  const nothing = `nothing better has come in the last ${formatDuration(quiet)} ${inAll}`;

  if (restarts && doAgree(restarts, best))
    return [
      'restarts-agree',
      'independent restarts keep ending level with the best list, though that does not prove it the best there is',
    ];
  if (lastImprovement !== null && quiet < ENOUGH.quiet * seconds)
    return [
      'improving',
      `the list was still improving after ${formatDuration(lastImprovement)} ${inAll}`,
    ];
  if (restarts && shortfallOf(restarts, 'median', best) <= ENOUGH.gap) {
    const close = `most restarts end within ${formatChance(ENOUGH.gap)} of the best list`;
    return ['restarts-close', `${close}, and ${nothing}`];
  }
  const hasTriedEnough = makesRestarts ? ended >= stall.restarts : seconds >= stall.seconds;
  if (hasTriedEnough && quiet >= stall.quiet * seconds) return ['stalled', nothing];
  const hasPausedLong = quiet >= Math.max(ENOUGH.quiet * seconds, ENOUGH.longQuiet);
  if (!restarts && hasPausedLong) return ['stalled', nothing];
  if (restarts)
    return [
      'restarts-differ',
      'most restarts end short of the best list, so there may be a better one that none has found',
    ];
  const few =
    ended === 0 ? 'no restart has' : `only ${countOf(ended, 'restart has', 'restarts have')}`;
  return ['too-early', makesRestarts ? `${few} ended` : nothing];
}

function doAgree(restarts: Agreement, best: Score): boolean {
  const { count, share } = ENOUGH.agreeing;
  const areMany = restarts.agreeing >= Math.max(count, share * restarts.latest);
  return areMany && shortfallOf(restarts, 'best', best) <= 0;
}

/** As a share of the best list's figure. */
function shortfallOf(restarts: Agreement, which: 'best' | 'median', best: Score): number {
  const { measure, [which]: figure } = restarts;
  const behind = measure === 'gain' ? best.gain - figure : figure - best.cost;
  return behind === 0 ? 0 : behind / best[measure];
}

/** `at a gain of 120, and the others down to 104`. */
export function describeEnds({ measure, latest, agreeing, best, worst }: Agreement): string {
  const at = `at a ${measure} of ${formatNumber(best)}`;
  if (agreeing === latest) return at;
  const others = latest - agreeing === 1 ? 'the other' : 'the others';
  if (worst === best) return `${at}, and ${others} short of the target`;
  const way = latest - agreeing === 1 ? 'at' : measure === 'gain' ? 'down to' : 'up to';
  return `${at}, and ${others} ${way} ${formatNumber(worst)}`;
}

export function agreementSentence(restarts: Agreement): string {
  const { count, latest, agreeing } = restarts;
  const all =
    count > latest ? `the last ${formatNumber(latest)} restarts` : countOf(latest, 'restart');
  return `${formatNumber(agreeing)} of ${all} ended ${describeEnds(restarts)}.`;
}
