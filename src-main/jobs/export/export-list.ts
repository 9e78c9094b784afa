import type { ExportedList } from '../../../src-shared/api/host';
import { vertexOf } from '../insights/members';
import type { QueryContext } from '../query-context';
import { exportResult, type ExportRequest } from './export-result';
import { storedSubject } from './subject';

export type ListExport = Omit<ExportRequest, 'size'> & { list: ExportedList };

const DRAFT_NAME = 'Unsaved draft';

/** Exports the list that the window shows, and returns the notes on the file. */
export function exportList(
  context: QueryContext,
  { list, ...request }: ListExport,
): Promise<string[]> {
  if ('anchorSet' in list) {
    const subject = storedSubject(context.anchorSet(list.anchorSet));
    return exportResult(subject, { ...request, size: list.size });
  }
  const run = context.run(list.run);
  const anchors = [...new Set(list.anchors)].map((id) => vertexOf(run.network, id));
  return exportResult({ ...run, anchors, run: run.summary, whatIf: DRAFT_NAME }, request);
}
