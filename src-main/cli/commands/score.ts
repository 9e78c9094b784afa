import { toSolution } from '../../engine/cores/scoring';
import { readAnchors, readProblem } from '../file-problem';
import type { CampaignFlags, OutFlags } from '../flags';
import { listJson, listLines } from '../list-view';
import { checkOut, writeOut } from '../out-file';
import { printResult } from '../terminal/output';

export default async function score(
  path: string,
  flags: CampaignFlags & OutFlags & { anchors: string },
): Promise<void> {
  await checkOut(flags, path);
  const problem = await readProblem(path, flags);
  const anchors = await readAnchors(flags.anchors, problem);
  const solution = toSolution(problem, anchors);
  printResult(flags, listJson(problem, solution), () => listLines(problem, solution));
  await writeOut({ ...problem, anchors, run: null }, flags);
}
