/** From a file in any container, or from several, to one table. Each container loads only when it is needed. */
import { posix } from 'node:path';
import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/options/graph-formats';
import { option } from '../../../src-shared/options/mentions';
import type { Reading } from '../basics/reading';
import { openPart, throughParts } from '../bytes/parts';
import type { FileSource, Part } from '../bytes/source';
import { jsonRecords } from '../records/json-rows';
import type { DataRecord, Table } from '../records/rows';
import { openDelimited } from '../table/delimited-table';
import { joinedTable } from '../table/joined-table';
import { recordTable, type Records } from '../table/record-table';
import { formatOf } from './detect-format';

/** The containers whose records name their own fields. */
export function hasRecords(format: GraphFormat | undefined): boolean {
  return /^(json-rows|xml-rows|parquet|mbox)$/.test(format ?? '');
}

export function isTable(format: GraphFormat = 'edge-table'): boolean {
  return hasRecords(format) || /^(xlsx|edgelist|edge-table|adjacency-list|sif)$/.test(format);
}

export async function tableIn(source: FileSource, reading: Reading): Promise<Table> {
  if (source.kind === 'xlsx')
    return (await import('./choose-sheets')).tableInWorkbook(source.files, reading);
  const format = await formatOf(source, reading);
  if (source.kind === 'text' && !hasRecords(format)) return openDelimited(source.text, reading);
  return recordTable((needed) => recordsIn(source, format, needed, reading), reading);
}

/** Records are joined before they become a table. The parts of a known export `mayDiffer` in their fields. */
export function tableOfParts(
  parts: Part[],
  format: GraphFormat | undefined,
  mayDiffer: boolean,
  reading: Reading,
): Promise<Table> {
  if (!hasRecords(format)) {
    const open = async (part: Part): Promise<Table> =>
      tableIn(await openPart(part, reading), reading);
    return joinedTable(parts, open, mayDiffer, reading);
  }
  let firstFields: string[] | undefined;
  async function* read(part: Part, needed: ReadonlySet<string>): AsyncGenerator<DataRecord[]> {
    let fits: boolean | undefined;
    for await (const batch of recordsIn(await openPart(part, reading), format, needed, reading)) {
      for (const { fields } of fits || mayDiffer ? [] : batch) {
        firstFields ??= Object.keys(fields).filter((key) => key !== 'outer');
        const wanted = firstFields.filter((key) => needed.size === 0 || needed.has(key));
        fits ||= 2 * wanted.filter((key) => key in fields).length > wanted.length;
      }
      yield batch;
    }
    if (fits === false)
      throw new InputError(`It has other fields than ${parts[0].name}, so they make no one table.`);
  }
  const records: Records = (needed) => throughParts(parts, reading, (part) => read(part, needed));
  return recordTable(records, reading);
}

async function* recordsIn(
  source: FileSource,
  format: GraphFormat | undefined,
  needed: ReadonlySet<string>,
  reading: Reading,
): AsyncGenerator<DataRecord[]> {
  const folder = posix.basename(posix.dirname(reading.part ?? ''));
  const text = source.kind === 'text' && source.text;
  if (source.kind === 'parquet')
    yield* (await import('../records/parquet')).parquetRecords(source.file, needed, reading);
  else if (source.kind === 'mbox')
    yield* (await import('../records/mbox')).mailRecords(source.bytes, reading);
  else if (text && format === 'xml-rows')
    yield* (await import('../records/xml-rows')).xmlRecords(text);
  else if (text && format === 'json-rows') yield* jsonRecords(text, folder);
  else throw new InputError(`This file is not ${format}. Check ${option('format')}.`);
}
