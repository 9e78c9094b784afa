/** Takes the layers off a file, whatever it is called, down to text or to another container. */
import { readdir, stat } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { InputError } from '../../../src-shared/errors';
import { listOf } from '../../../src-shared/imports';
import type { OneOrMore } from '../../../src-shared/options/option';
import { checkLimit, LIMITS } from '../basics/limits';
import type { Reading } from '../basics/reading';
import { ByteStream } from './byte-stream';
import { canReadAgain, CHUNK_BYTES, openFile, STANDARD_INPUT, refuseFile } from './file';
import { decodeText } from './text';
import { gunzip, unzstd } from './unpack';
import type { ZippedFile } from './zip';

/** UTF-8 with no byte-order mark, and with `\n` for every line end. */
export interface TextSource {
  kind: 'text';
  /** Without `.gz`; for an archive, the name of the file in it. Only a hint at the format. */
  name: string;
  text: ByteStream;
}

export type FileSource =
  | TextSource
  | { kind: 'xlsx'; files: ZippedFile[] }
  /** A path, where the file can be read in any order. */
  | { kind: 'parquet'; file: string | Buffer }
  /** Each of its messages has an encoding of its own. */
  | { kind: 'mbox'; bytes: ByteStream };

export type Source = FileSource | { kind: 'parts'; parts: Part[] };

/** One file of a folder or a zip, or of several that were given. It can be opened many times. */
export interface Part {
  name: string;
  size: number;
  isFolder?: boolean;
  open(reading: Reading): Promise<Source>;
}

const MOST_LAYERS = 3;
const UNPACK_FIRST = 'Unpack it first; Holdfast opens gzip, zip and zstd.';
const SAVE_AS = 'Save it as xlsx or CSV, without a password.';
/** How other files start, read as Latin-1, and what to do about them. */
const FOREIGN_FILES: [RegExp, string][] = [
  [/^BZh\d1AY/, `a bzip2 archive. ${UNPACK_FIRST}`],
  [/^(\xfd7zXZ|7z\xbc\xaf|Rar!\W)/, `an xz, 7z or rar archive. ${UNPACK_FIRST}`],
  [/^.{257}ustar[\0 ][0 ][0\0]/s, `a tar archive. ${UNPACK_FIRST}`],
  [/^\xd0\xcf.\xe0/, `an old or protected Office file. ${SAVE_AS}`],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, `an OpenDocument file. ${SAVE_AS}`],
  [/^SQLite format 3/, 'a database or a workspace, and not a file to import.'],
  [/^%PDF-/, 'a PDF document, and not data.'],
];
const MBOX = /^\s*From (\S.* \d\d:\d\d.*)?\r?\n[\w-]+:/;
/** What file managers, Spark and Holdfast leave beside the data. */
const CLUTTER =
  /(^|\/)(__MACOSX\/|\.|~\$|_(SUCCESS|(common_)?metadata|committed|started)|Thumbs\.db$|desktop\.ini$)|\.holdfast\b/;

export async function openSource(paths: OneOrMore, reading: Reading): Promise<Source> {
  const [path, ...others] = listOf(paths);
  if (others.length > 0)
    return { kind: 'parts', parts: await partsAt([path, ...others], (own) => own) };
  const stats = path === STANDARD_INPUT ? undefined : await stat(path).catch(() => undefined);
  if (stats?.isDirectory()) return withoutClutter(await partsOfFolder(path));
  const seekable = stats?.isFile() ? path : undefined;
  return unwrap(basename(path), openFile(path, reading), reading, 0, seekable);
}

async function partsOfFolder(folder: string): Promise<Part[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(refuseFile);
  checkLimit('The folder', entries.length, LIMITS.parts, 'files');
  const paths = entries.flatMap((entry) =>
    entry.isDirectory() ? [] : join(entry.parentPath, entry.name),
  );
  return partsAt(paths, (path) => relative(folder, path).replaceAll(sep, '/'));
}

function partsAt(paths: string[], nameOf: (path: string) => string): Promise<Part[]> {
  const partAt = async (path: string): Promise<Part> => {
    if (!canReadAgain(path))
      throw new InputError('A pipe cannot be one of several files. Save it first.');
    // A file that cannot be read is reported when it is opened.
    const stats = await stat(path).catch(() => undefined);
    return {
      name: nameOf(path),
      size: stats?.size ?? 1,
      isFolder: stats?.isDirectory(),
      open: (reading) => openSource(path, reading),
    };
  };
  return Promise.all(paths.map(partAt));
}

function withoutClutter(all: Part[]): Source {
  const parts = all.filter(({ name, size }) => size > 0 && !CLUTTER.test(name));
  return { kind: 'parts', parts: parts.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}

async function unwrap(
  name: string,
  chunks: AsyncIterable<Buffer>,
  reading: Reading,
  layer: number,
  path?: string,
): Promise<Source> {
  checkLimit('The file', layer, MOST_LAYERS, 'layers of archives');
  const bytes = new ByteStream(evenChunks(chunks));
  const start = (await bytes.peek(512)).toString('latin1');
  const foreign = FOREIGN_FILES.find(([pattern]) => pattern.test(start));
  if (foreign) throw new InputError(`This is ${foreign[1]}`);
  const inner = name.replace(/\.(gz(ip)?|zstd?)$/i, '');
  if (start.startsWith('\x1f\x8b'))
    return unwrap(inner, gunzip(bytes, reading), reading, layer + 1);
  if (start.startsWith('(\xb5/\xfd')) return unwrap(inner, unzstd(bytes), reading, layer + 1);
  if (/^PAR1.*\0/s.test(start)) return { kind: 'parquet', file: path ?? (await readWhole(bytes)) };
  if (MBOX.test(start)) return { kind: 'mbox', bytes };
  if (!start.startsWith('PK\x03\x04') && !start.startsWith('PK\x05\x06'))
    return { kind: 'text', name, text: new ByteStream(decodeText(bytes, reading)) };

  const files = await (await import('./zip')).filesInZip(path ?? (await readWhole(bytes)), reading);
  if (files.some((file) => /^(_rels\/\.rels|xl\/workbook\.xml)$/i.test(file.name)))
    return { kind: 'xlsx', files };
  return withoutClutter(
    files.map((file) => ({
      ...file,
      open: (own) => unwrap(file.name, file.read(own), own, layer + 1),
    })),
  );
}

/** Encodings and formats are told from a chunk, so where a pipe or an archive cuts its bytes must not show. */
async function* evenChunks(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const pieces: Buffer[] = [];
  let missing = CHUNK_BYTES;
  for await (let chunk of chunks) {
    while (chunk.length >= missing) {
      const last = chunk.subarray(0, missing);
      yield pieces.length === 0 ? last : Buffer.concat([...pieces.splice(0), last]);
      chunk = chunk.subarray(missing);
      missing = CHUNK_BYTES;
    }
    if (chunk.length > 0) pieces.push(chunk);
    missing -= chunk.length;
  }
  if (pieces.length > 0) yield Buffer.concat(pieces);
}

export async function readWhole(bytes: ByteStream): Promise<Buffer> {
  const whole = await bytes.peek(LIMITS.bufferedBytes + 1);
  checkLimit('The file', whole.length, LIMITS.bufferedBytes, 'bytes that must be read at once');
  return whole;
}
