/** Knows which index has the highest score as scores change. Ties go to the lowest index. */
export class Tournament {
  private readonly leaves: number;
  /** A complete binary tree from slot 1; each slot holds the winner below it. */
  private readonly winners: Int32Array;
  private readonly scores: Float64Array;

  constructor(count: number, scoreOf: (index: number) => number) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(count, 2)));
    this.scores = new Float64Array(count + 1);
    this.winners = new Int32Array(2 * this.leaves).fill(count);
    this.scores[count] = -Infinity;
    for (let index = 0; index < count; index++) this.winners[this.leaves + index] = index;
    this.setAll(scoreOf);
  }

  get winner(): number {
    return this.winners[1];
  }

  get topScore(): number {
    return this.scores[this.winner];
  }

  set(index: number, score: number): void {
    const { winners } = this;
    this.scores[index] = score;
    for (let slot = (this.leaves + index) >> 1; slot > 0; slot >>= 1) {
      const winner = this.match(slot);
      if (winner === winners[slot] && winner !== index) return;
      winners[slot] = winner;
    }
  }

  setAll(scoreOf: (index: number) => number): void {
    const { scores, winners } = this;
    for (let index = 0; index < scores.length - 1; index++) scores[index] = scoreOf(index);
    for (let slot = this.leaves - 1; slot > 0; slot--) winners[slot] = this.match(slot);
  }

  private match(slot: number): number {
    const left = this.winners[2 * slot];
    const right = this.winners[2 * slot + 1];
    return this.scores[right] > this.scores[left] ? right : left;
  }
}

/** Up to `most` of the indices below `count` that score above 0, the highest first. */
export function leadersOf(
  count: number,
  scoreOf: (index: number) => number,
  most: number,
): number[] {
  const tournament = new Tournament(count, scoreOf);
  const leaders: number[] = [];
  while (leaders.length < most && tournament.topScore > 0) {
    leaders.push(tournament.winner);
    tournament.set(tournament.winner, 0);
  }
  return leaders;
}
