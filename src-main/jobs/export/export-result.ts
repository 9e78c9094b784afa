import { InputError } from '../../../src-shared/errors';
import type { ExportContent } from '../../../src-shared/exports';
import { toSolution } from '../../engine/scoring';
import type { MemberTable } from '../../formats/export/member-table';
import { replaceFile, type Content } from '../../formats/export/replace-file';
import { writeCsv } from '../../formats/export/write-csv';
import { writeGexf } from '../../formats/export/write-gexf';
import { writeGraphml } from '../../formats/export/write-graphml';
import { writeIds } from '../../formats/export/write-ids';
import { writeJson } from '../../formats/export/write-json';
import { writeReport } from '../../formats/export/write-report';
import { anchorTable } from './anchor-table';
import { resolveTarget, type ExportTarget } from './export-target';
import { followerTable } from './follower-table';
import { reportOf } from './report';
import { roleGraph } from './role-graph';
import { settingOf, type ExportSubject } from './subject';

export interface ExportRequest extends ExportTarget {
  /** Exports only the first so many anchors. */
  size?: number;
}

/** Scores the list afresh and writes it in the format that the file's extension names. */
export async function exportResult(
  subject: ExportSubject,
  request: ExportRequest,
  signal?: AbortSignal,
): Promise<void> {
  const { content, extension } = resolveTarget(request);
  const { length } = subject.anchors;
  const size = request.size ?? length;
  if (size > length) {
    throw new InputError(`Cannot export the first ${size} anchors: the list has only ${length}.`);
  }
  await replaceFile(request.path, await render(subject, size, content, extension), signal);
}

async function render(
  subject: ExportSubject,
  size: number,
  content: ExportContent,
  extension: string,
): Promise<Content> {
  const prefix = { ...subject, anchors: subject.anchors.slice(0, size) };
  if (content === 'graph') {
    return (extension === 'gexf' ? writeGexf : writeGraphml)(roleGraph(prefix));
  }
  if (content === 'followers') return renderTable(subject, followerTable(prefix), extension);
  const solution = toSolution(settingOf(subject), prefix.anchors);
  if (content === 'report') return writeReport(reportOf(subject, solution));
  return renderTable(subject, anchorTable(subject, solution), extension);
}

async function renderTable(
  { source, run }: ExportSubject,
  members: MemberTable,
  extension: string,
): Promise<Content> {
  const summary = { graph: source.name, method: run?.settings.method ?? null, ...members.summary };
  const table = { ...members, summary };
  if (extension === 'xlsx')
    return (await import('../../formats/export/write-xlsx')).writeXlsx(table);
  if (extension === 'json') return writeJson(table);
  return extension === 'csv' ? writeCsv(table) : writeIds(table);
}
