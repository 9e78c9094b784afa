import { isAscii } from 'node:buffer';
import { InputError } from '../../../src-shared/errors';
import { option } from '../../../src-shared/options/mentions';
import { CARRIAGE_RETURN, NEWLINE } from '../basics/ascii';
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import type { ByteStream } from './byte-stream';

const SAMPLE_BYTES = 1 << 16;
/** By its byte-order mark, or by the empty halves of its first characters. The detector does not know it. */
const UTF_16 = [
  [/^(\xff\xfe|([^\0]\0){2})/, 'utf-16le'],
  [/^(\xfe\xff|(\0[^\0]){2})/, 'utf-16be'],
] as const;
/** Text has none of these, unless it is read in the wrong encoding. */
const NUL = 0;

/** Turns text in any encoding into UTF-8 with no byte-order mark and `\n` for line ends. */
export async function* decodeText(bytes: ByteStream, reading: Reading): AsyncGenerator<Buffer> {
  const start = (await bytes.peek(4)).toString('latin1');
  let encoding = reading.options.encoding ?? UTF_16.find(([first]) => first.test(start))?.[1];
  let decode = encoding === undefined ? undefined : decoderOf(encoding, reading);
  let afterReturn = false;
  reading.detected.encoding = encoding ?? 'utf-8';
  for await (let chunk of bytes) {
    // ASCII fits every code page, so the choice of one waits for the first other byte.
    if (!decode && !isAscii(chunk)) {
      encoding = await detectEncoding(Buffer.concat([chunk, await bytes.peek(SAMPLE_BYTES)]));
      decode = decoderOf((reading.detected.encoding = encoding), reading);
      if (encoding !== 'utf-8')
        reading.notes.add(`The text was read as ${encoding}. ${cureFor(reading)}`);
    }
    if (decode) chunk = decode(chunk);
    if (chunk.includes(NUL))
      throw new InputError(`This is binary data, and not text. ${cureFor(reading)}`);
    if (afterReturn && chunk[0] === NEWLINE) chunk = chunk.subarray(1);
    afterReturn = chunk.at(-1) === CARRIAGE_RETURN;
    await reading.progress.step();
    yield chunk.includes(CARRIAGE_RETURN) ? unifyLineEnds(chunk) : chunk;
  }
  decode?.();
}

async function detectEncoding(sample: Buffer): Promise<string> {
  // UTF-8 with a stray byte must be refused, and not garbled as a code page.
  const others = sample.toString().replace(/\p{ASCII}+/gu, '');
  if (3 * others.replaceAll('\ufffd', '').length > others.length) return 'utf-8';
  return (await import('chardetng-wasm/dist/chardetng_wasm.js')).detect(sample).toLowerCase();
}

/** Without a chunk, the function ends the text. */
function decoderOf(encoding: string, reading: Reading): (chunk?: Buffer) => Buffer {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding.replace(/-sig$/i, ''), { fatal: true });
  } catch {
    throw new InputError(
      `The encoding ${quote(encoding)} is unknown. Try ${option('encoding', 'utf-8')}, utf-16le or windows-1252.`,
    );
  }
  return (chunk) => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      const text = new TextDecoder(decoder.encoding).decode(chunk);
      const at = text.indexOf('\ufffd', 3);
      const place = at < 0 ? '' : `, near ${quote(text.slice(Math.max(0, at - 15), at + 15))}`;
      throw new InputError(`The text is not valid ${encoding}${place}. ${cureFor(reading)}`);
    }
  };
}

function cureFor({ encodingOption }: Reading): string {
  const cure =
    encodingOption === null ? 'save it as UTF-8' : `name that with ${option(encodingOption)}`;
  return `If the file is in another encoding, ${cure}.`;
}

function unifyLineEnds(chunk: Buffer): Buffer {
  const unified = Buffer.allocUnsafe(chunk.length);
  let length = 0;
  for (let at = 0; at < chunk.length; at++) {
    if (chunk[at] !== CARRIAGE_RETURN) unified[length++] = chunk[at];
    else if (at + 1 === chunk.length || chunk[at + 1] !== NEWLINE) unified[length++] = NEWLINE;
  }
  return unified.subarray(0, length);
}
