/** Exports a list that the window shows. */
import type { ExportedList, RunId } from '../../../src-shared/api';
import { draftedList } from '../insights/anchor-sets';
import type { Machine } from '../problem/machine';
import type { QueryContext } from '../stored/query-context';
import { rememberColumns } from './chosen-columns';
import { exportResult, measured, type ExportRequest } from './export-result';
import { refuseToOverwriteInput } from './spared-files';
import { campaignSubject, knownOf, storedSubject, type ExportSubject } from './subject';

export type ListExport = Omit<ExportRequest, 'size'> & { list: ExportedList };

const DRAFT_NAME = 'Unsaved draft';

/** Returns the notes on the file. */
export async function exportList(
  context: QueryContext,
  { list, ...request }: ListExport,
  machine: Machine,
): Promise<string[]> {
  const { workspace } = context;
  const run = runOf(context, list);
  const members = context.members(workspace.runs.summary(run).graph);
  await refuseToOverwriteInput(workspace, request.path, members);
  const subject = await measured(subjectOf(context, list), machine);
  const size = 'size' in list ? list.size : undefined;
  const notes = await exportResult(subject, { ...request, size }, machine);
  rememberColumns(workspace, run, request);
  return notes;
}

function runOf({ workspace }: QueryContext, list: ExportedList): RunId {
  if ('launch' in list) return list.launch;
  return 'run' in list ? list.run : workspace.anchorSets.get(list.anchorSet).run;
}

function subjectOf(context: QueryContext, list: ExportedList): ExportSubject {
  if ('launch' in list) return campaignSubject(context, list.launch);
  if ('anchorSet' in list) return storedSubject(context, context.anchorSet(list.anchorSet));
  const { problem, anchors } = draftedList(context, list);
  const known = knownOf(context, list.run, anchors);
  return {
    ...problem,
    ...known,
    anchors,
    expectation: null,
    run: problem.summary,
    whatIf: DRAFT_NAME,
  };
}
