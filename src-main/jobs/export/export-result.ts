import { InputError } from '../../../src-shared/errors';
import { VERBATIM_RISK } from '../../../src-shared/exports';
import { toSolution } from '../../engine/cores/scoring';
import type { MemberTable } from '../../formats/export/member-table';
import { replaceFile, type Content } from '../../formats/export/replace-file';
import { writeCsv } from '../../formats/export/write-csv';
import { writeGexf } from '../../formats/export/write-gexf';
import { writeGraphml } from '../../formats/export/write-graphml';
import { writeIds } from '../../formats/export/write-ids';
import { writeJson } from '../../formats/export/write-json';
import { writeReport } from '../../formats/export/write-report';
import { anchorTable } from './anchor-table';
import { csvNotes, graphNotes } from './export-notes';
import { resolveTarget, type ExportTarget } from './export-target';
import { followerTable } from './follower-table';
import { reportOf } from './report';
import { roleGraph } from './role-graph';
import type { ExportSubject } from './subject';

export interface ExportRequest extends ExportTarget {
  /** Exports only the first so many anchors. */
  size?: number;
  /** A CSV's cells are written as they are, even those that a spreadsheet would run. */
  verbatim?: boolean;
}

interface Rendering {
  content: Content;
  notes?: string[];
}

/**
 * Scores the list afresh and writes it in the format that the file's extension names.
 * Returns what the user should know of the file, in whole sentences.
 */
export async function exportResult(
  subject: ExportSubject,
  request: ExportRequest,
  signal?: AbortSignal,
): Promise<string[]> {
  const { content, notes = [] } = await render(subject, request);
  await replaceFile(request.path, content, signal);
  return notes;
}

async function render(subject: ExportSubject, request: ExportRequest): Promise<Rendering> {
  const { content, extension } = resolveTarget(request);
  const { length } = subject.anchors;
  const { size = length, verbatim = false } = request;
  if (size > length) {
    throw new InputError(`Cannot export the first ${size} anchors: the list has only ${length}.`);
  }
  const prefix = { ...subject, anchors: subject.anchors.slice(0, size) };
  if (content === 'graph') {
    const write = extension === 'gexf' ? writeGexf : writeGraphml;
    return { content: write(roleGraph(prefix)), notes: graphNotes(subject) };
  }
  if (content === 'followers')
    return renderTable(subject, followerTable(prefix), extension, verbatim);
  const solution = toSolution(subject, prefix.anchors);
  if (content === 'report') return { content: writeReport(reportOf(subject, solution)) };
  return renderTable(subject, anchorTable(subject, solution), extension, verbatim);
}

async function renderTable(
  { source, run }: ExportSubject,
  members: MemberTable,
  extension: string,
  verbatim: boolean,
): Promise<Rendering> {
  const summary = { graph: source.name, method: run?.settings.method ?? null, ...members.summary };
  const table = { ...members, summary };
  switch (extension) {
    case 'csv':
      return {
        content: writeCsv(table, verbatim),
        notes: verbatim ? [VERBATIM_RISK] : csvNotes(table),
      };
    case 'xlsx':
      return { content: (await import('../../formats/export/write-xlsx')).writeXlsx(table) };
    case 'json':
      return { content: writeJson(table) };
    default:
      return { content: writeIds(table) };
  }
}
