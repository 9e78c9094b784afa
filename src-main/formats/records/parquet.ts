import { noop } from 'es-toolkit';
import {
  asyncBufferFromFile,
  parquetMetadataAsync,
  parquetReadObjects,
  type AsyncBuffer,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import type { Reading } from '../basics/reading';
import { DAY } from '../basics/time';
import { damaged } from '../bytes/unpack';
import type { Json, JsonObject } from './json';
import { SAMPLE_ROWS, type DataRecord } from './rows';

/** One group of rows is in memory at a time, and after the sample only its `needed` columns. */
export async function* parquetRecords(
  from: string | Buffer,
  needed: ReadonlySet<string>,
  reading: Reading,
): AsyncGenerator<DataRecord[]> {
  try {
    const file = typeof from === 'string' ? await openAt(from) : new Uint8Array(from).buffer;
    const metadata = await parquetMetadataAsync(file);
    // A warehouse keeps ids as decimals with no fraction, which the library would round to doubles.
    for (const column of metadata.schema) {
      if (column.converted_type === 'DECIMAL' && !column.scale && column.type !== 'BYTE_ARRAY')
        column.converted_type = column.logical_type = undefined;
    }
    const isLocal = metadata.schema.some(
      ({ logical_type: type }) => type?.type === 'TIMESTAMP' && !type.isAdjustedToUTC,
    );
    const names = new Set(
      metadata.row_groups.at(0)?.columns.map((chunk) => chunk.meta_data?.path_in_schema[0] ?? ''),
    );
    const parsers = {
      dateFromDays: (days: number) => new Date(days * DAY).toJSON()?.slice(0, 10),
    };
    const source = { file, metadata, compressors, parsers };
    let [rowStart, groupEnd] = [0, 0];
    for (const { num_rows: rows } of metadata.row_groups) {
      for (groupEnd += Number(rows); rowStart < groupEnd;) {
        const columns = needed.size > 0 ? [...names].filter((name) => needed.has(name)) : undefined;
        const rowEnd = columns ? groupEnd : Math.min(groupEnd, rowStart + SAMPLE_ROWS);
        const group = await parquetReadObjects({ ...source, columns, rowStart, rowEnd });
        for (let at = 0; at < group.length; at += SAMPLE_ROWS) {
          reading.progress.reach(rowStart / Number(metadata.num_rows));
          await reading.progress.step();
          const batch = asJson(group.slice(at, at + SAMPLE_ROWS), isLocal) as JsonObject[];
          yield batch.map((fields) => ({ line: ++rowStart, fields }));
        }
      }
    }
  } catch (error) {
    reading.control.signal?.throwIfAborted();
    throw damaged('The Parquet file is damaged, or of a kind that Holdfast does not read', error);
  }
}

/** The library asks for several ranges at once, and once one has failed it no longer awaits the others. */
async function openAt(path: string): Promise<AsyncBuffer> {
  const file = await asyncBufferFromFile(path);
  return {
    byteLength: file.byteLength,
    slice(start, end) {
      const bytes = new Promise<ArrayBuffer>((resolve) => resolve(file.slice(start, end)));
      bytes.catch(noop);
      return bytes;
    },
  };
}

/** A whole number that a double may have rounded is written so that it shows. */
function asJson(value: unknown, isLocal: boolean): Json {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Math.abs(value) > 2 ** 53 ? value.toExponential() : value;
  if (typeof value !== 'object' || value === null) return value as Json;
  if (value instanceof Date) return value.toJSON()?.slice(0, isLocal ? -1 : undefined);
  if (value instanceof Uint8Array)
    return String(BigInt(`0x0${Buffer.from(value).toString('hex')}`));
  const fields = value as Record<string, unknown>;
  for (const key in fields) fields[key] = asJson(fields[key], isLocal);
  return fields as Json;
}
