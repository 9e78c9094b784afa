import { crc32 } from 'node:zlib';
import { fromBufferPromise, openPromise, type Entry, type ZipFile } from 'yauzl';
import { InputError, messageOf } from '../../../src-shared/errors';
import { LIMITS, overLimit } from '../basics/limits';
import { quote, quoteAll } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { ByteStream } from './byte-stream';
import { checkUnpackedSize } from './unpack';

const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;
const DOCUMENTATION =
  /(^|\/)(readme|licen[cs]e|citing|citation|meta\.)|\.(md|pdf|html?|png|jpe?g)$/i;
/** The names that files go by, the most telling first. */
const LIKELY_NAMES = {
  vertices: [/(node|vert|member|user|people|anchor)[^/]*$/i],
  // Beside a file of members there may be one of those who left.
  'opt-outs': [],
  edges: [
    /\.(graphml|gexf|gml|net|paj|mtx|sif|cyjs|edges|edgelist)(\.gz)?$|(^|\/)out\.[^/]*$/i,
    /(edge|link|relation|ties)[^/]*$/i,
  ],
};

export type Sought = keyof typeof LIKELY_NAMES;

export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
    private readonly reading: Reading,
  ) {}

  static async open(from: string | Buffer, reading: Reading): Promise<Archive> {
    try {
      const options = { lazyEntries: true, autoClose: false };
      const zip = await (typeof from === 'string'
        ? openPromise(from, options)
        : fromBufferPromise(from, options));
      reading.defer(() => {
        zip.close();
      });
      if (zip.entryCount > LIMITS.archiveEntries) {
        throw overLimit('The archive', LIMITS.archiveEntries, 'files');
      }
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) {
        if (!CLUTTER.test(entry.fileName)) entries.set(entry.fileName, entry);
      }
      return new Archive(zip, entries, reading);
    } catch (error) {
      throw damaged(error);
    }
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  read(name: string): ByteStream {
    const entry = this.entries.get(name);
    if (!entry) throw new InputError(`The archive is damaged: ${quote(name)} is missing.`);
    if (entry.isEncrypted()) throw new InputError('The archive has a password. Unpack it first.');
    checkUnpackedSize(entry.compressedSize, entry.uncompressedSize);
    return new ByteStream(this.chunks(entry));
  }

  private async *chunks(entry: Entry): AsyncGenerator<Buffer> {
    try {
      // The stream fails if it outgrows the size that was checked.
      const stream = await this.zip.openReadStreamPromise(entry);
      this.reading.defer(() => stream.destroy());
      let done = 0;
      let checksum = 0;
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        done += chunk.length;
        checksum = crc32(chunk, checksum);
        this.reading.progress.fraction = done / entry.uncompressedSize;
        yield chunk;
      }
      if (checksum !== entry.crc32) throw new Error(`wrong checksum of ${quote(entry.fileName)}`);
    } catch (error) {
      throw damaged(error);
    }
  }
}

/** The entry that the user named, or else the only one that can be meant. */
export function chooseEntry(names: string[], sought: Sought, reading: Reading): string {
  const wanted = reading.options.entry;
  if (wanted !== undefined) {
    const found = names.includes(wanted) ? wanted : names.find((n) => n.endsWith(`/${wanted}`));
    if (found !== undefined) return found;
    // One --entry serves a command's graph and its lists, so for a list it may be another archive's.
    if (sought === 'edges')
      throw new InputError(`The archive has no file ${quote(wanted)}, only ${quoteAll(names)}.`);
  }
  const data = names.filter((name) => !DOCUMENTATION.test(name));
  if (data.length === 0) throw new InputError('The archive holds no data file.');
  const likely =
    LIKELY_NAMES[sought]
      .map((pattern) => data.filter((name) => pattern.test(name)))
      .find((matches) => matches.length > 0) ?? data;
  if (likely.length > 1) {
    throw new InputError(
      `The archive holds several files (${quoteAll(likely)}). Choose one with --entry.`,
    );
  }
  if (data.length > 1) reading.notes.add(`Of the archive's files, ${quote(likely[0])} was read.`);
  return likely[0];
}

function damaged(error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(
    `The zip archive or workbook is cut off or damaged (${messageOf(error).split('.')[0]}). ` +
      'Copy or save it again.',
  );
}
