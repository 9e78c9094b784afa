import { toSolution } from '../../engine/cores/scoring';
import { assuming } from '../../campaign/problem/named-problem';
import { expectationUnderPlan } from '../../campaign/insights/risk';
import { assumptionsOf } from '../assumptions';
import { readAnchors, readProblem } from '../file-problem';
import type { AssumptionFlags, CampaignFlags, OutFlags } from '../flags';
import { listJson, listLines } from '../list-view';
import { checkColumns, checkOut, writeOut } from '../out-file';
import { printResult } from '../terminal/output';
import { allThreads } from '../threads';

export default async function score(
  path: string,
  flags: AssumptionFlags & CampaignFlags & OutFlags & { anchors: string },
): Promise<void> {
  await checkOut(flags, path);
  const read = await readProblem(path, flags);
  await checkColumns(read, flags);
  const anchors = await readAnchors(flags.anchors, read, flags);
  const assumptions = assumptionsOf(flags, read.network);
  const problem = assumptions ? assuming(read, assumptions, anchors) : read;
  const expectation = await expectationUnderPlan(problem, anchors, allThreads());
  const solution = { ...toSolution(problem, anchors), expectation };
  printResult(flags, listJson(problem, solution), () => listLines(problem, solution));
  await writeOut({ ...problem, anchors, expectation, run: null }, flags);
}
