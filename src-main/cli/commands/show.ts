import { formatDuration } from '../../../src-shared/amounts';
import type { RunId } from '../../../src-shared/api/common';
import type { RunDetail } from '../../../src-shared/api/runs';
import { toSolution } from '../../engine/cores/scoring';
import { QueryContext } from '../../jobs/query-context';
import type { WorkspaceFlags } from '../flags';
import { expectedCell, expectedJson } from '../list-view';
import { printRun } from '../run-view';
import { storedFacts, withWorkspace } from '../stored-runs';
import { tableLines } from '../terminal/table';

export default async function show(run: RunId, flags: WorkspaceFlags): Promise<void> {
  await withWorkspace(flags.workspace, async (workspace) => {
    const detail = workspace.runs.get(run);
    const context = new QueryContext(workspace);
    const problem = context.run(run);
    const solution = detail.best
      ? context.anchorSet(detail.best.id).solution
      : toSolution(problem, []);
    const shown = { ...detail, solution, ...storedFacts(context, run, solution) };
    const { settings, parent, message, answers } = detail;
    const anchorSets = detail.anchorSets.map(
      ({ id, origin, name, size, gain, cost, seconds, expectation }) => {
        const expected = detail.assumptions && expectedJson(expectation);
        return { anchorSet: id, origin, name, size, gain, cost, seconds, ...expected };
      },
    );
    const json = { settings, parent, message, anchorSets, answers };
    await printRun(problem, shown, flags, { json, lines: detailLines(detail) });
  });
}

function detailLines({ anchorSets, answers, parent, message }: RunDetail): string[] {
  const sections = [
    tableLines(
      ['Anchor set', 'Anchors', 'Gain', 'Expected gain', 'Found after', 'Name'],
      anchorSets.map((set) => [
        set.id,
        set.size,
        set.gain,
        expectedCell(set.expectation),
        formatDuration(set.seconds),
        set.name,
      ]),
    ),
    tableLines(
      ['Id', 'Answer'],
      answers.map(({ id, answer }) => [id, answer]),
    ),
    parent === null ? [] : [`Replaces the declined anchors of run ${parent}.`],
    message === null ? [] : [message],
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines) => [...lines, '']);
}
