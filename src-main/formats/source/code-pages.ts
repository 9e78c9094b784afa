import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { InputError } from '../../../src-shared/errors';
import { quote } from '../messages';

export async function* transcode(
  chunks: AsyncIterable<Buffer>,
  encoding: string,
): AsyncGenerator<Buffer> {
  const unknown = `The encoding ${quote(encoding)} is unknown. Try --encoding utf-8, utf-16le or windows-1252.`;
  if (!iconv.encodingExists(encoding)) throw new InputError(unknown);
  const decoder = iconv.getDecoder(encoding);
  // Half of a surrogate pair waits for the other half, in the next chunk.
  let held = '';
  for await (const chunk of chunks) {
    const text = held + decoder.write(chunk);
    held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield Buffer.from(text.slice(0, text.length - held.length));
  }
  yield Buffer.from(held + (decoder.end() ?? ''));
}

export function guessCodePage(sample: Buffer): string {
  return analyse(sample).find((m) => iconv.encodingExists(m.name))?.name ?? 'windows-1252';
}
