import { Attribution } from '../../engine/analysis/attribution';
import { benefitReport } from '../../campaign/insights/benefit';
import { chosenList } from '../chosen-list';
import type { ListFlags } from '../flags';
import { columnName } from '../graph-file';
import { printResult } from '../terminal/output';
import { barsFor, tableLines } from '../terminal/table';

export default async function benefit(
  fileOrRun: string,
  flags: ListFlags & { by?: string },
): Promise<void> {
  const { problem, anchors } = await chosenList(fileOrRun, flags);
  const { network, plan } = problem;
  const column = flags.by === undefined ? null : columnName(network, flags.by);
  const { shares, leftOut } = benefitReport(
    network,
    new Attribution(problem, anchors),
    column,
    plan.decimalMark,
  );
  const bar = barsFor(shares.map((share) => share.gain));
  printResult(flags, shares, () => [
    ...tableLines(
      [column ?? 'Coreness', 'Vertices', 'Anchors', 'Followers', 'Gain', ''],
      shares.map(({ group, vertices, anchors, followers, gain }) => {
        return [group, vertices, anchors, followers, gain, bar(gain)];
      }),
    ),
    ...(leftOut === null ? [] : ['', leftOut]),
  ]);
}
