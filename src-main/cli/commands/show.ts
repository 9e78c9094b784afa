import { formatDuration } from '../../../src-shared/amounts';
import type { RunId } from '../../../src-shared/api/common';
import type { RunDetail } from '../../../src-shared/api/runs';
import { toSolution } from '../../engine/cores/scoring';
import { QueryContext } from '../../jobs/query-context';
import type { WorkspaceFlags } from '../flags';
import { runJson, runLines } from '../run-view';
import { improvementsOf, withWorkspace } from '../stored-runs';
import { printResult } from '../terminal/output';
import { tableLines } from '../terminal/table';

export default async function show(run: RunId, flags: WorkspaceFlags): Promise<void> {
  await withWorkspace(flags.workspace, (workspace) => {
    const detail = workspace.runs.get(run);
    const context = new QueryContext(workspace);
    const problem = context.run(run);
    const solution = detail.best
      ? context.anchorSet(detail.best.id).solution
      : toSolution(problem, []);
    const shown = { ...detail, run, solution, improvements: improvementsOf(detail) };
    const { settings, parent, message, answers } = detail;
    const anchorSets = detail.anchorSets.map(({ id, origin, name, size, gain, cost, seconds }) => {
      return { anchorSet: id, origin, name, size, gain, cost, seconds };
    });
    const json = { ...runJson(problem, shown), settings, parent, message, anchorSets, answers };
    printResult(flags, json, () => [...detailLines(detail), ...runLines(problem, shown)]);
  });
}

function detailLines({ anchorSets, answers, parent, message }: RunDetail): string[] {
  const sections = [
    tableLines(
      ['Anchor set', 'Anchors', 'Gain', 'Found after', 'Name'],
      anchorSets.map((set) => [set.id, set.size, set.gain, formatDuration(set.seconds), set.name]),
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
