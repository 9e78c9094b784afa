/** Exports a list that the window shows. */
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { ExportedList, RunId } from '../../../src-shared/api';
import { draftedList } from '../insights/anchor-sets';
import type { Machine } from '../problem/machine';
import type { QueryContext } from '../stored/query-context';
import { rememberColumns } from './chosen-columns';
import { exportResult, measured, renderResult, type ExportRequest } from './export-result';
import { refuseToOverwriteInput } from './spared-files';
import { campaignSubject, knownOf, storedSubject, type ExportSubject } from './subject';

export type ListExport = Omit<ExportRequest, 'size'> & { list: ExportedList };

const DRAFT_NAME = 'Unsaved draft';

/** Returns the notes on the file. */
export async function exportList(
  context: QueryContext,
  request: ListExport,
  machine: Machine,
): Promise<string[]> {
  const { run, subject, size } = await prepare(context, request, machine);
  const notes = await exportResult(subject, { ...request, size }, machine);
  rememberColumns(context.workspace, run, request);
  return notes;
}

/** The report as a web page, for the app to print to the request's path. */
export async function reportToPrint(
  context: QueryContext,
  request: ListExport,
  machine: Machine,
): Promise<{ html: string; notes: string[] }> {
  const { subject, size } = await prepare(context, request, machine);
  const wanted = { columns: request.columns, size, content: 'report', extension: 'html' } as const;
  const { content, notes } = await renderResult(subject, wanted, machine);
  return { html: await text(Readable.from(content)), notes };
}

async function prepare(
  context: QueryContext,
  { list, path }: ListExport,
  machine: Machine,
): Promise<{ run: RunId; subject: ExportSubject; size: number | undefined }> {
  const { workspace } = context;
  const run = runOf(context, list);
  await refuseToOverwriteInput(workspace, path, context.members(workspace.runs.summary(run).graph));
  const subject = await measured(subjectOf(context, list), machine);
  return { run, subject, size: 'size' in list ? list.size : undefined };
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
