import { basename } from 'node:path';
import { countOf } from '../../src-shared/amounts';
import { InputError } from '../../src-shared/errors';
import type { ImportOptions } from '../../src-shared/imports';
import { withTable, type Network, type VertexColumn } from '../../src-shared/network';
import { peel } from '../engine/cores/peel';
import { readNetwork } from '../formats/read-network';
import type { NamedGraph } from '../jobs/campaign/named-problem';
import type { FileFlags } from './flags';
import { note, someOf } from './terminal/output';
import { showProgress } from './terminal/progress-bar';

/** Its network has the table joined and the label chosen. */
export interface GraphFile extends NamedGraph {
  /** As the file has it. */
  imported: Network;
  table: readonly VertexColumn[] | null;
}

export async function readGraphFile(path: string, flags: FileFlags): Promise<GraphFile> {
  const { network: imported, report } = await readNetwork(path, importOptions(flags), {
    onProgress: showProgress,
  });
  report.notes.forEach(note);
  if (report.skippedRows > 0) {
    const examples = report.skipped.map(({ line, reason }) => `line ${line} (${reason})`);
    note(`Skipped ${countOf(report.skippedRows, 'row')}: ${someOf(examples, report.skippedRows)}.`);
  }
  const table =
    flags.vertices === undefined ? null : await readTable(flags.vertices, imported, flags);
  const joined = table ? withTable(imported, table.columns) : imported;
  const labelColumn =
    flags.label === undefined
      ? (table?.labelColumn ?? joined.labelColumn)
      : columnName(joined, flags.label);
  return {
    source: { name: basename(path), synthetic: false, report },
    imported,
    table: table?.columns ?? null,
    network: { ...joined, labelColumn },
    coreness: peel(imported.graph).coreness,
  };
}

/** The column that the user means, whatever letter case they typed. */
export function columnName({ columns }: Network, typed: string): string {
  const names = columns.map((column) => column.name);
  const folded = typed.trim().toLowerCase();
  const name = names.includes(typed) ? typed : names.find((n) => n.toLowerCase() === folded);
  if (name !== undefined) return name;
  const cure =
    names.length > 0 ? `Choose from ${names.join(', ')}` : 'Join a table with --vertices';
  throw new InputError(`There is no column "${typed}". ${cure}.`);
}

function importOptions(flags: FileFlags): ImportOptions {
  const { format, encoding, entry, sheet, delimiter, header, sourceColumn, targetColumn } = flags;
  return { format, encoding, entry, sheet, delimiter, header, sourceColumn, targetColumn };
}

async function readTable(
  path: string,
  { ids }: Network,
  flags: FileFlags,
): Promise<Pick<Network, 'columns' | 'labelColumn'>> {
  const { readVertexTable } = await import('../formats/read-vertex-table');
  const table = await readVertexTable(path, ids, {
    idColumn: flags.idColumn,
    encoding: flags.verticesEncoding,
    sheet: flags.verticesSheet,
    delimiter: flags.verticesDelimiter,
    header: flags.verticesHeader,
  });
  const { unmatchedRows, unmatchedIds, verticesWithoutRow, notes } = table.report;
  notes.forEach(note);
  if (unmatchedRows > 0) {
    const examples = someOf(unmatchedIds, unmatchedRows);
    note(`${path} has ${countOf(unmatchedRows, 'row')} whose id is not in the graph: ${examples}.`);
  }
  if (verticesWithoutRow > 0) {
    note(`${path} has no row for ${countOf(verticesWithoutRow, 'vertex', 'vertices')}.`);
  }
  return table;
}
