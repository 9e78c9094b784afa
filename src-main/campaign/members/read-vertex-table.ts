import { union } from 'es-toolkit';
import { countOf } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import type { JoinReport, TableOptions } from '../../../src-shared/imports';
import type { Members, VertexColumn } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { TextColumn } from '../../../src-shared/text-column';
import { quote, quoteAll } from '../../formats/basics/messages';
import { Reading } from '../../formats/basics/reading';
import { fileNameOf } from '../../formats/bytes/file';
import { NAMED_FOR_MEMBERS, onlyFileIn } from '../../formats/bytes/parts';
import { openSource } from '../../formats/bytes/source';
import { likelyLabel } from '../../formats/graph/attributes';
import { orderIds } from '../../formats/graph/id-order';
import { forEachRow } from '../../formats/records/rows';
import { withoutFooter } from '../../formats/table/footers';
import { noteTitles } from '../../formats/table/header';
import { findIdLayout, type IsVertex } from '../../formats/table/id-column';
import { refuseRivalColumns } from './key-columns';
import { widenColumn } from './more-members';
import { explainMisses } from './near-misses';
import { tableOfMembers } from './open-member-table';
import { Roster } from './roster';
import { SpareCells } from './spare-cells';
import { TableRows } from './table-rows';

export interface Join {
  /** With the table's columns beside those of earlier tables. */
  members: Members;
  /** If members were added: the number that each vertex had before, as `widen` takes it. */
  earlier: Int32Array | null;
  report: JoinReport;
}

const UNMATCHED_IDS_LISTED = 100;

/** Reads a table and joins its rows to the members, by id or by label. */
export function readVertexTable(
  path: string,
  before: Members,
  options: TableOptions = {},
): Promise<Join> {
  const reading = new Reading(options);
  reading.encodingOption = 'verticesEncoding';
  const roster = new Roster(before);
  const isVertex: IsVertex = (text) => roster.knows(text, options);
  return reading.run(fileNameOf(path), async () => {
    const source = await onlyFileIn(await openSource(path, reading), reading, NAMED_FOR_MEMBERS);
    const whole = await tableOfMembers(source, isVertex, options, reading);
    const table = withoutFooter(whole, reading, isVertex);
    const layout = findIdLayout(table, isVertex, options);
    refuseRivalColumns(layout, 'idColumn');
    noteTitles(table, layout.start, reading);
    const rows = new TableRows(table, layout, roster, options, reading);
    await forEachRow(table, layout.firstLine, (row) => rows.take(row));
    rows.finish();
    const idColumn = rows.names[layout.idColumn];
    const findings = explainMisses(rows.misses, roster, options);
    if (rows.matchedRows === 0) throw nothingMatches(idColumn, rows.misses, findings, roster);
    const isId = (name: string): boolean => /^id$/i.test(name);
    if (layout.header?.some(isId) && !isId(idColumn) && !options.idColumn) {
      reading.notes.add(
        `The rows were joined by the column ${quote(idColumn)}. To choose another, use ${option('idColumn')}.`,
      );
    }

    const order = rows.allIds && (await orderIds(rows.allIds, reading.progress));
    const columns = rows.cells
      .toColumns(order?.slots ?? new Int32Array(before.ids.length).map((_, vertex) => vertex))
      .map((column) => ({ ...column, spare: rows.spareOf(column.name) }));
    const widened = (old: readonly VertexColumn[]): readonly VertexColumn[] =>
      order ? old.map((column) => widenColumn(column, order.slots)) : old;
    const hasTableLabel = before.table.some(({ name }) => name === before.labelColumn);
    const members: Members = {
      ids: order?.ids ?? before.ids,
      fileColumns: widened(before.fileColumns),
      table: mergeColumns(widened(before.table), columns, reading),
      labelColumn: hasTableLabel
        ? before.labelColumn
        : (likelyLabel(columns) ?? before.labelColumn),
    };
    const report: JoinReport = {
      idColumn,
      columns: columns.map(({ name }) => name),
      matchedRows: rows.matchedRows,
      addedMembers: members.ids.length - before.ids.length,
      unmatchedRows: rows.missedRows,
      unmatchedIds: rows.misses.slice(0, Math.min(rows.missedRows, UNMATCHED_IDS_LISTED)),
      verticesWithoutRow: before.ids.length - rows.matchedRows,
      notes: [...findings, ...reading.notes, ...skippedNote(reading)],
    };
    return { members, earlier: order?.slots ?? null, report };
  });
}

/** Where two tables have a column of one name, the later one's filled cells hold. */
function mergeColumns(
  earlier: readonly VertexColumn[],
  later: readonly VertexColumn[],
  reading: Reading,
): VertexColumn[] {
  const merged = later.map(({ name, cells, spare }) => {
    const old = earlier.find((column) => column.name === name);
    if (!old) return { name, cells, spare };
    let changed = 0;
    const both = TextColumn.from(cells.length, (vertex) => {
      const [was, is] = [old.cells.at(vertex), cells.at(vertex)];
      if (was !== '' && is !== '' && was !== is) changed++;
      return is || was;
    });
    if (changed > 0) {
      reading.notes.add(
        `For ${countOf(changed, 'member')}, ${quote(name)} differs from an earlier table. The values of the new table are used.`,
      );
    }
    return { name, cells: both, spare: SpareCells.of(old.spare, spare).toPairs() };
  });
  const namesakes = earlier.map((old) => merged.find(({ name }) => name === old.name) ?? old);
  return union<VertexColumn>(namesakes, merged);
}

function skippedNote({ skipped, skippedRows }: Reading): string[] {
  const examples = skipped.slice(0, 5).map(({ line, reason }) => `line ${line} (${reason})`);
  if (skippedRows > examples.length) examples.push(`${skippedRows - examples.length} more`);
  return skippedRows === 0 ? [] : [`Skipped in the table: ${examples.join(', ')}.`];
}

function nothingMatches(
  column: string,
  found: string[],
  findings: string[],
  roster: Roster,
): InputError {
  if (found.length === 0) return new InputError('The table has no rows with an id.');
  if (findings.length > 0) return new InputError(`No row matches a member. ${findings.join(' ')}`);
  return new InputError(
    `No row matches a member. The column ${quote(column)} holds ${quoteAll(found.slice(0, 3))}, and ` +
      `the graph's ids are like ${quote(roster.idOf(0))}. Choose the ids with ${option('idColumn')}.`,
  );
}
