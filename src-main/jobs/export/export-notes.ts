/** What the user should know of a file that has just been exported. */
import type { MemberTable } from '../../formats/export/member-table';
import type { ExportSubject } from './subject';

const CHANGED_BY_EXCEL = /^(-?0\d+|\d{16,}|\d+e\d+)$/i;

export function csvNotes({ rows }: MemberTable): string[] {
  const fragile = rows
    .map(({ fields }) => String(fields.id))
    .find((id) => CHANGED_BY_EXCEL.test(id));
  return fragile
    ? [`Excel reads an id such as ${fragile} in a CSV as a number. An .xlsx keeps it.`]
    : [];
}

/** Holdfast keeps only who is tied to whom, so the rest of the source cannot be written again. */
export function graphNotes({ source: { report } }: ExportSubject): string[] {
  const leftOut = [
    report.weightsIgnored && 'weights',
    report.directionIgnored && 'directions',
    report.selfLoops > 0 && 'self-loops',
    report.repeatedEdges > 0 && 'repeated edges',
  ].filter((part) => part !== false);
  if (leftOut.length === 0) return [];
  return [`The ${new Intl.ListFormat('en-GB').format(leftOut)} of the imported file are left out.`];
}
