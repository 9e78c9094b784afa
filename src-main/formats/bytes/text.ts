import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../../../src-shared/errors';
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import type { ByteStream } from './byte-stream';
import { declaredEncoding, looksBinary } from './encoding';

export const NEWLINE = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BYTE_ORDER_MARK = Buffer.from('\ufeff');

/** Turns text in any encoding into UTF-8 with no byte-order mark and `\n` for line ends. */
export async function* decodeText(bytes: ByteStream, reading: Reading): AsyncGenerator<Buffer> {
  const encoding = reading.options.encoding ?? declaredEncoding(await bytes.peek(1024));
  const isUtf8Given = encoding !== undefined && /^utf-?8(-sig)?$/i.test(encoding);
  reading.detected.encoding = encoding ?? 'utf-8';
  const chunks =
    encoding === undefined || isUtf8Given
      ? readAsUtf8(bytes, reading, !isUtf8Given)
      : (await import('./code-pages')).transcode(bytes, encoding);

  let position = 0;
  let afterReturn = false;
  for await (let chunk of chunks) {
    if (chunk.length === 0) continue;
    if (position === 0 && looksBinary(chunk)) throw binaryData(0);
    if (chunk.includes(0)) throw binaryData(position + chunk.indexOf(0));
    const hasMark = position === 0 && BYTE_ORDER_MARK.equals(chunk.subarray(0, 3));
    position += chunk.length;
    if (hasMark) chunk = chunk.subarray(3);
    if (afterReturn && chunk[0] === NEWLINE) chunk = chunk.subarray(1);
    afterReturn = chunk.at(-1) === CARRIAGE_RETURN;
    await reading.progress.step();
    yield chunk.includes(CARRIAGE_RETURN) ? unifyLineEnds(chunk) : chunk;
  }
}

/**
 * Passes on whole characters of valid UTF-8. ASCII fits every code page, so the choice of one can
 * wait for the first other byte, however far into the file that is.
 */
async function* readAsUtf8(
  bytes: ByteStream,
  reading: Reading,
  mayGuess: boolean,
): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  let position = 0;
  for await (const next of bytes) {
    const chunk = held.length > 0 ? Buffer.concat([held, next]) : next;
    const whole = chunk.subarray(0, endOfWholeCharacters(chunk));
    if (!isUtf8(whole)) {
      held = chunk;
      break;
    }
    held = chunk.subarray(whole.length);
    mayGuess &&= isAscii(whole);
    position += whole.length;
    yield whole;
  }
  if (held.length === 0) return;
  if (looksBinary(held)) throw binaryData(position);
  if (!mayGuess || isMostlyUtf8(held)) throw brokenUtf8(held, position, reading);

  const { guessCodePage, transcode } = await import('./code-pages');
  const encoding = (reading.detected.encoding = guessCodePage(held));
  reading.notes.add(
    `The file is not UTF-8 and was read as ${encoding}. If names look wrong, choose another encoding.`,
  );
  yield* transcode(startingWith(held, bytes), encoding);
}

async function* startingWith(first: Buffer, rest: ByteStream): AsyncGenerator<Buffer> {
  yield first;
  yield* rest;
}

function endOfWholeCharacters(chunk: Buffer): number {
  for (let back = 1; back <= 3 && back <= chunk.length; back++) {
    const byte = chunk[chunk.length - back];
    const characterLength = Math.clz32(~byte << 24);
    if (characterLength !== 1) return chunk.length - (characterLength > back ? back : 0);
  }
  return chunk.length;
}

function isMostlyUtf8(chunk: Buffer): boolean {
  const others = chunk.toString().replace(/\p{ASCII}+/gu, '');
  return others.replaceAll('\ufffd', '').length > others.length / 2;
}

function unifyLineEnds(chunk: Buffer): Buffer {
  const unified = Buffer.allocUnsafe(chunk.length);
  let length = 0;
  for (let index = 0; index < chunk.length; index++) {
    const byte = chunk[index];
    if (byte !== CARRIAGE_RETURN) unified[length++] = byte;
    else if (index + 1 === chunk.length || chunk[index + 1] !== NEWLINE)
      unified[length++] = NEWLINE;
  }
  return unified.subarray(0, length);
}

function binaryData(position: number): InputError {
  return new InputError(
    position === 0
      ? 'This is a binary file, and not text in any format that Holdfast reads.'
      : `The text turns into binary data at byte ${position}. The file is damaged.`,
  );
}

function brokenUtf8(chunk: Buffer, position: number, { encodingFlag }: Reading): InputError {
  const cure = encodingFlag === null ? 'save it as UTF-8' : `give its ${encodingFlag}`;
  const text = chunk.toString();
  const at = text.indexOf('\ufffd');
  return new InputError(
    `The text is not valid UTF-8 at byte ${position + Buffer.byteLength(text.slice(0, at))}, near ` +
      `${quote(text.slice(Math.max(0, at - 15), at + 15))}. Mend it, or ${cure}.`,
  );
}
