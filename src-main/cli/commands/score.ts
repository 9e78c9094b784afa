import { keepingOf } from '../../campaign/insights/kept';
import { measure } from '../../campaign/insights/risk';
import { assuming } from '../../campaign/problem/named-problem';
import { toSolution } from '../../engine/cores/scoring';
import { readGivenList } from '../file-problem';
import type { CampaignFlags, OutFlags } from '../flags';
import { listJson, listLines } from '../list-view';
import { checkColumns, checkOut, writeOut } from '../out-file';
import { assumptionsFrom } from '../plan-flags';
import { printResult } from '../terminal/output';
import { allThreads } from '../threads';

export default async function score(
  path: string,
  flags: CampaignFlags & OutFlags & { anchors: string },
): Promise<void> {
  await checkOut(flags, path);
  const list = await readGivenList(path, flags.anchors, flags);
  await checkColumns(list.problem, flags);
  const { anchors } = list;
  const problem = assuming(list, assumptionsFrom(flags, list.problem));
  const expectation =
    problem.campaign.uncertainty && (await measure(problem, anchors, allThreads()));
  const solution = { ...toSolution(problem, anchors), expectation };
  const keeping = await keepingOf({ problem, anchors });
  printResult(flags, listJson(problem, solution, keeping), () =>
    listLines(problem, solution, keeping),
  );
  await writeOut({ ...problem, anchors, expectation, run: null }, flags);
}
