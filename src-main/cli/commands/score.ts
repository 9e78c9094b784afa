import { toSolution } from '../../engine/cores/scoring';
import { settingOf } from '../../jobs/export/subject';
import type { CampaignFlags, OutFlags } from '../flags';
import { listJson, listLines } from '../list-view';
import { checkOut, writeOut } from '../out-file';
import { readAnchors, readScene } from '../scene';
import { printResult } from '../terminal/output';

export default async function score(
  path: string,
  flags: CampaignFlags & OutFlags & { anchors: string },
): Promise<void> {
  await checkOut(flags, path);
  const scene = await readScene(path, flags);
  const anchors = await readAnchors(flags.anchors, scene);
  const solution = toSolution(settingOf(scene), anchors);
  printResult(flags, listJson(scene, solution), () => listLines(scene, solution));
  await writeOut({ ...scene, anchors, run: null }, flags);
}
