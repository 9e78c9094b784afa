/** The moves of the search: how often each is drawn, and how each has fared. */
import { mapValues, sumBy } from 'es-toolkit';
import type { Random } from '../basics/random';
import { TUNING } from './tuning';

export type Move = keyof typeof TUNING.moves.percent;

export interface MoveCount {
  tried: number;
  /** Changed the set, and was kept. */
  accepted: number;
  /** Accepted, and not by the temperature's leave. */
  improved: number;
  /** In the walk that made it. */
  effort: number;
}
export type MoveCounts = Record<Move, MoveCount>;

const UNTRIED: MoveCount = { tried: 0, accepted: 0, improved: 0, effort: 0 };
const { percent } = TUNING.moves;
const MOVES = Object.keys(percent) as Move[];
/** The share of the steps that go to each move and to those before it. */
const SHARES_UP_TO = MOVES.map(
  (_, last) => sumBy(MOVES.slice(0, last + 1), (move) => percent[move]) / 100,
);

/** With no arguments, all zero. */
export function sumOfCounts(...all: MoveCounts[]): MoveCounts {
  return mapValues(percent, (_, move) =>
    mapValues(UNTRIED, (_, figure) => sumBy(all, (counts) => counts[move][figure])),
  );
}

export function drawMove(random: Random, mayRecombine: boolean): Move {
  const last = MOVES.length - (mayRecombine ? 1 : 2);
  const lot = random.fraction() * SHARES_UP_TO[last];
  let index = 0;
  while (index < last && lot >= SHARES_UP_TO[index]) index++;
  return MOVES[index];
}
