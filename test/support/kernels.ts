import { finish } from '../../src-main/engine/basics/work';
import { floorOf } from '../../src-main/engine/cores/counting';
import { peeling } from '../../src-main/engine/cores/peel';
import { verticesIn, type ScaledProblem } from '../../src-main/engine/problem/problem';
import { buildKernel, withSupporters } from '../../src-main/engine/search/kernel';

export function kernelOf(problem: ScaledProblem, isCandidate: Uint8Array, depth: number) {
  const lifted = finish(peeling(problem.graph, verticesIn(isCandidate), floorOf(problem)));
  return finish(withSupporters(finish(buildKernel(problem, lifted.coreness, depth))));
}
