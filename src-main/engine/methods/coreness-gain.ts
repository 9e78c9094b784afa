/**
 * Greedy for the summed rise in coreness of the vertices that are not anchors (Linghu, Zhang, Lin,
 * Zhang and Zhang, SIGMOD 2020). It runs on greedy's table with another measure of what an anchor adds.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { AnchoredCores } from '../cores/anchored-cores';
import { countingHeads } from '../cores/counting';
import { ANCHORED } from '../cores/peel';
import { Selection } from '../cores/selection';
import { BY_GAIN, GainTable } from '../gains/gain-table';
import type { MethodInput, MethodRun } from './method';
import { following, oneByOne, type Chooser } from './parts/one-by-one';

class SummedRise extends Selection {
  override readonly topShell: number = ANCHORED - 1;

  /** A vertex counts each time it rises. */
  override valueLeft(): number {
    return 1;
  }

  /** An anchor takes its own rise out of the sum. The 1 keeps a candidate that lifts nobody in the ranking. */
  override ownGain(candidate: Vertex): number {
    return 1 + this.problem.coreness[candidate] - this.cores.coreness[candidate];
  }
}

export function corenessGain(input: MethodInput): MethodRun {
  const { problem } = input;
  return oneByOne(input, function* (): Work<Chooser> {
    const selection = yield* Selection.build(problem, problem.keep);
    const cores = yield* AnchoredCores.build(problem.graph);
    const summedRise = new SummedRise(countingHeads(problem), cores);
    for (const anchor of problem.keep) summedRise.push(anchor);
    return following(selection, yield* GainTable.build(summedRise, BY_GAIN));
  });
}
