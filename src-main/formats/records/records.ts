/** The containers whose records name their own fields. Each only yields them, a batch at a time. */
import { posix } from 'node:path';
import { InputError } from '../../../src-shared/errors';
import type { GraphFormat } from '../../../src-shared/imports';
import type { Reading } from '../basics/reading';
import type { FileSource } from '../bytes/source';
import type { Records } from './record';

export const RECORD_FORMATS: readonly (GraphFormat | undefined)[] = [
  'json-rows',
  'xml-rows',
  'parquet',
  'mbox',
];

/** Each container loads its library only when it is needed. */
export function recordsIn(
  source: FileSource,
  format: GraphFormat | undefined,
  reading: Reading,
): Records {
  return async function* (needed) {
    if (source.kind === 'parquet') {
      yield* (await import('./parquet')).parquetRecords(source.file, needed, reading);
    } else if (source.kind === 'mbox') {
      yield* (await import('./mbox')).mailRecords(source.bytes, reading);
    } else if (source.kind === 'text' && format === 'xml-rows') {
      yield* (await import('./xml-rows')).xmlRecords(source.text);
    } else if (source.kind === 'text' && format === 'json-rows') {
      const folder = posix.basename(posix.dirname(reading.part ?? ''));
      yield* (await import('./json-rows')).jsonRecords(source.text, folder);
    } else {
      throw new InputError(`This file is not ${format}. Check --format.`);
    }
  };
}
