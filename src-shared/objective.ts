/** Who counts toward a gain, and how that is said. The engine's own account is in `cores/counting.ts`. */
import { countOf } from './amounts';
import { describeList, type ListOutline } from './filters';
import type { Totals } from './solution';

interface Terms {
  /** Only those count who are brought into this k-core; null when any rise counts. */
  readonly core: number | null;
  readonly valueColumn?: string | null;
  readonly count?: ListOutline;
}

export interface Objective extends Threshold {
  /** Whose rise counts, in words; null if everyone's does. */
  readonly counted: string | null;
  /** Whether everyone who counts, counts as 1. */
  readonly countsHeads: boolean;
  /** Why a gain falls short of the anchors and followers together, if it is for the core alone. */
  readonly idleAnchorsSentence: (totals: Pick<Totals, 'gain' | 'headCount'>) => string | null;
}

/** What a member's coreness has to do for them to count. */
interface Threshold {
  /** `5-core`; null when any rise counts. */
  readonly coreName: string | null;
  /** These follow `lifts 5 followers`, `would fall` and the like, with their own space. */
  readonly into: string;
  readonly outOf: string;
  /** Follows `members who`. */
  readonly becoming: string;
  /** Follows `members`. */
  readonly lifted: string;
  /** For a reader without the manual: each term with the words before and after it. */
  readonly glossary: readonly (readonly [before: string, term: string, meaning: string])[];
  /** Such a member is in the core without anchors, and cannot count. */
  readonly isInCore: (coreness: number) => boolean;
  /** Follows the name of a member of this coreness who is no follower. Under a core, such a one may still rise. */
  readonly whyNoFollower: (coreness: number) => string;
  /** What it takes to follow, for one who ends at this coreness. */
  readonly needs: (coreness: number) => string;
}

export function coreName(core: number): string {
  return `${core}-core`;
}

const ANYWAY = 'with or without the anchors, and helps to hold the followers that it is tied to.';

const ANY_RISE: Threshold = {
  coreName: null,
  into: '',
  outOf: '',
  becoming: 'become more firmly embedded',
  lifted: 'more firmly embedded',
  glossary: [
    ['A', 'follower', 'is a member whose coreness rises because the anchors stay.'],
    ['The', 'gain', 'counts anchors and followers, each once, or adds up their values.'],
  ],
  isInCore: () => false,
  whyNoFollower: (coreness) => `stays at coreness ${coreness} ${ANYWAY}`,
  needs: (coreness) =>
    `${countOf(coreness, 'neighbor who is', 'neighbors who are')} at least as firmly embedded`,
};

function intoCore(core: number): Threshold {
  const name = coreName(core);
  return {
    coreName: name,
    into: ` into the ${name}`,
    outOf: ` out of the ${name}`,
    becoming: `are brought into the ${name}`,
    lifted: `brought into the ${name}`,
    glossary: [
      ['The', name, `is the anchors and all whose coreness is ${core} or more.`],
      ['A', 'follower', 'is a member who is in it only because the anchors stay.'],
      [
        'The',
        'gain',
        'counts the followers and the anchors who were outside it, each once, or adds up their values.',
      ],
    ],
    isInCore: (coreness) => coreness >= core,
    whyNoFollower: (coreness) =>
      coreness < core ? `stays outside the ${name}.` : `is in the ${name} ${ANYWAY}`,
    needs: () => `${countOf(core, 'neighbor')} in the ${name}`,
  };
}

export function objectiveOf({ core, valueColumn = null, count = [] }: Terms): Objective {
  const threshold = core === null ? ANY_RISE : intoCore(core);
  const counted = describeList(count);
  const countsHeads = valueColumn === null && counted === null;
  return {
    ...threshold,
    counted,
    countsHeads,
    idleAnchorsSentence({ gain, headCount }) {
      if (core === null || !countsHeads || gain === headCount) return null;
      const who = countOf(headCount - gain, 'anchor is', 'anchors are');
      return `${who} in the ${threshold.coreName} anyway, and so not counted.`;
    },
  };
}
