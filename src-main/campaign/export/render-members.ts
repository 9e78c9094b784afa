/** A table of members, in the format that an extension names. */
import { VERBATIM_RISK } from '../../../src-shared/exports';
import type { MemberTable } from '../../formats/export/member-table';
import { writeCsv, writeIds, writeJson } from '../../formats/export/write-list';
import type { Content } from '../../replace-file';

export interface Rendering {
  content: Content;
  notes?: string[];
}

export async function renderMembers(
  table: MemberTable,
  extension: string,
  verbatim: boolean,
): Promise<Rendering> {
  switch (extension) {
    case 'csv':
      return {
        content: writeCsv(table, verbatim),
        notes: verbatim ? [VERBATIM_RISK] : csvNotes(table),
      };
    case 'xlsx': {
      const { noteOnCutCells, writeXlsx } = await import('../../formats/export/write-xlsx');
      return { content: writeXlsx(table), notes: noteOnCutCells(table) };
    }
    case 'json':
      return { content: writeJson(table) };
    default:
      return { content: writeIds(table) };
  }
}

const CHANGED_BY_EXCEL = /^(-?0\d+|\d{16,}|\d+e\d+)$/i;

function csvNotes({ rows }: MemberTable): string[] {
  const fragile = rows
    .map(({ fields }) => String(fields.id))
    .find((id) => CHANGED_BY_EXCEL.test(id));
  return fragile
    ? [`Excel reads an id such as ${fragile} in a CSV as a number. An .xlsx keeps it.`]
    : [];
}
