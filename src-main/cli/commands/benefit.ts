import { benefitReport } from '../../campaign/insights/benefit';
import { Attribution } from '../../engine/analysis/attribution';
import { chosenList } from '../chosen-list';
import type { ListFlags } from '../flags';
import { columnName } from '../plan-flags';
import { barsFor, printResult, tableLines } from '../terminal/output';

export default async function benefit(
  fileOrRun: string,
  flags: ListFlags & { by?: string },
): Promise<void> {
  const { problem, anchors } = await chosenList(fileOrRun, flags);

  const column = flags.by === undefined ? null : columnName(problem.network, flags.by);
  const { shares, isExpected, leftOut } = benefitReport(
    problem,
    new Attribution(problem, anchors),
    column,
  );
  const bar = barsFor(shares.map((share) => share.gain));
  printResult(flags, shares, () => [
    ...tableLines(
      [column ?? 'Coreness', 'Members', 'Anchors', 'Followers', 'Gain', ''],
      shares.map(({ group, vertices, anchors, followers, gain }) => {
        return [group, vertices, anchors, followers, gain, bar(gain)];
      }),
    ),
    ...(isExpected ? ['', 'The followers and the gain are means over the scenarios.'] : []),
    ...(leftOut === null ? [] : ['', leftOut]),
  ]);
}
