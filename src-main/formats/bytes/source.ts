import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../../src-shared/errors';
import { LIMITS, overLimit } from '../basics/limits';
import type { Reading } from '../basics/reading';
import { ByteStream } from './byte-stream';
import { evenChunks } from './even-chunks';
import { openFile, STANDARD_INPUT } from './file';
import { gunzip } from './unpack';
import { decodeText } from './text';
import type { Archive, Sought } from './zip';

/** UTF-8 with no byte-order mark, and with `\n` for every line end. */
export interface TextSource {
  kind: 'text';
  /** Without `.gz`; for an archive, the name of the file in it. Only a hint at the format. */
  name: string;
  text: ByteStream;
}

export type Source = TextSource | { kind: 'workbook'; archive: Archive };

const MOST_LAYERS = 3;
const UNPACK_FIRST = 'Unpack it first; Holdfast opens gzip and zip.';
const SAVE_AS = 'Save it as xlsx or CSV, without a password.';
/** How other files start, read as Latin-1, and what to do about them. */
const FOREIGN_FILES: [RegExp, string][] = [
  [/^BZh\d1AY/, `a bzip2 archive. ${UNPACK_FIRST}`],
  [/^(\xfd7zXZ|7z\xbc\xaf|Rar!\W|\(\xb5\/\xfd)/, `an xz, 7z, rar or zstd archive. ${UNPACK_FIRST}`],
  [/^.{257}ustar[\0 ][0 ][0\0]/s, `a tar archive. ${UNPACK_FIRST}`],
  [/^\xd0\xcf.\xe0/, `an old or protected Office file. ${SAVE_AS}`],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, `an OpenDocument file. ${SAVE_AS}`],
  [/^SQLite format 3/, 'a database or a workspace, and not a file to import.'],
  [/^PAR1.*\0/s, 'a Parquet file. Save it as CSV.'],
  [/^%PDF-/, 'a PDF document, and not data.'],
];

/** Opens a file and takes off its layers of gzip and zip, whatever it is called. */
export async function openSource(
  path: string,
  reading: Reading,
  sought: Sought = 'edges',
): Promise<Source> {
  let name = basename(path);
  let chunks: AsyncIterable<Buffer> = openFile(path, reading);
  for (let layer = 0; layer <= MOST_LAYERS; layer++) {
    const bytes: ByteStream = new ByteStream(evenChunks(chunks));
    const start = (await bytes.peek(512)).toString('latin1');
    const foreign = FOREIGN_FILES.find(([pattern]) => pattern.test(start));
    if (foreign) throw new InputError(`This is ${foreign[1]}`);

    if (start.startsWith('\x1f\x8b')) {
      name = name.replace(/\.gz(ip)?$/i, '');
      chunks = gunzip(bytes, reading);
    } else if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) {
      const { Archive, chooseEntry } = await import('./zip');
      const seekable = layer === 0 && path !== STANDARD_INPUT && (await stat(path)).isFile();
      const archive = await Archive.open(seekable ? path : await readWhole(bytes), reading);
      if (archive.names.includes('xl/workbook.xml')) return { kind: 'workbook', archive };
      reading.entries = archive.names;
      name = reading.detected.entry = chooseEntry(archive.names, sought, reading);
      chunks = archive.read(name);
    } else {
      return { kind: 'text', name, text: new ByteStream(decodeText(bytes, reading)) };
    }
  }
  throw overLimit('The file', MOST_LAYERS, 'layers of archives');
}

export async function readWhole(bytes: ByteStream): Promise<Buffer> {
  const whole = await bytes.peek(LIMITS.bufferedBytes + 1);
  if (whole.length <= LIMITS.bufferedBytes) return whole;
  throw overLimit('The file', LIMITS.bufferedBytes, 'bytes that must be read at once');
}
