import { formatDuration } from '../../../src-shared/amounts';
import type { MemberAnswer, RunDetail, RunId } from '../../../src-shared/api';
import { findVertex, idOf } from '../../../src-shared/network';
import { isAssuming } from '../../../src-shared/plan';
import { latestAnswersOn } from '../../campaign/consents/answers';
import { QueryContext } from '../../campaign/stored/query-context';
import { toSolution } from '../../engine/cores/scoring';
import { campaignView } from '../campaign-view';
import type { WorkspaceFlags } from '../flags';
import { expectedCell, expectedJson } from '../list-view';
import { printRun } from '../run-view';
import { storedFacts } from '../stored-runs';
import { recordLines } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

export default async function show(run: RunId, flags: WorkspaceFlags): Promise<void> {
  await withWorkspace(flags.workspace, async (workspace) => {
    const detail = workspace.runs.get(run);
    const context = new QueryContext(workspace);
    const problem = context.run(run);
    const solution = detail.best
      ? context.anchorSet(detail.best.id).solution
      : toSolution(problem, []);
    const shown = { ...detail, solution, ...storedFacts(context, run, solution) };
    const { settings, parent, message } = detail;
    const answered = [...latestAnswersOn(context, detail.graph)]
      .sort(([a], [b]) => a - b)
      .flatMap(([vertex, { answer, date }]) =>
        answer ? { id: idOf(problem.network.ids, vertex), answer, date } : [],
      );
    const answers = answered.map(({ id, answer }) => ({ id, answer }));
    const answerHistory = workspace.answers
      .all()
      .filter(({ id }) => findVertex(problem.network.ids, id) !== undefined)
      .map(({ id, answer, date, run: recordedOn }) => ({ id, answer, date, run: recordedOn }));
    const anchorSets = detail.anchorSets.map(
      ({ id, origin, name, size, gain, cost, seconds, expectation }) => {
        const expected = isAssuming(detail.plan) && expectedJson(expectation);
        return { anchorSet: id, origin, name, size, gain, cost, seconds, ...expected };
      },
    );
    const campaign = await campaignView(context, run);
    const json = {
      settings,
      parent,
      message,
      anchorSets,
      answers,
      answerHistory,
      campaign: campaign?.json ?? null,
    };
    const lines = [...(campaign ? [...campaign.lines, ''] : []), ...detailLines(detail, answered)];
    await printRun(problem, shown, flags, { json, lines });
  });
}

function detailLines(
  { anchorSets, parent, message }: RunDetail,
  answers: readonly (MemberAnswer & { date: string })[],
): string[] {
  const sections = [
    recordLines(
      anchorSets.map((set) => ({
        'Anchor set': set.id,
        Anchors: set.size,
        Gain: set.gain,
        'Expected gain': expectedCell(set.expectation),
        'Found after': formatDuration(set.seconds),
        Name: set.name,
      })),
    ),
    recordLines(
      answers.map((each) => ({ Id: each.id, Answer: each.answer, Date: each.date.slice(0, 10) })),
    ),
    parent === null ? [] : [`Replaces the declined anchors of run ${parent}.`],
    message === null ? [] : [message],
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines) => [...lines, '']);
}
