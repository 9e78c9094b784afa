import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { InputError } from '../../../src-shared/errors';
import { quote } from '../basics/messages';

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

const WESTERN = 'windows-1252';
const WESTERN_TEXT = /^[ -~\sà-ïñ-öø-üßœ€£°µ©®«»¿¡–—‘’‚“”„…•]*$/i;
/** Other scripts come in runs of such bytes; Western accents stand among plain letters. */
const RUN_OF_ACCENTS = /[^ -~\s]{3}/;
/** By how much, out of 100, another code page must lead to overrule text that reads as Western. */
const CLEAR_LEAD = 20;

/** Letter statistics say little about a list of names, so a plausible Western reading comes first. */
export function guessCodePage(sample: Buffer): string {
  const matches = analyse(sample).filter(({ name }) => iconv.encodingExists(name));
  const western = matches.find(({ name }) => name === WESTERN || name === 'ISO-8859-1');
  const [best] = matches;
  if (matches.length === 0 || best === western) return WESTERN;
  const text = iconv.decode(sample, WESTERN);
  const isPlausible = WESTERN_TEXT.test(text) && !RUN_OF_ACCENTS.test(text);
  const isOverruled =
    sample.length > 1000 && best.confidence > (western?.confidence ?? 0) + CLEAR_LEAD;
  return isPlausible && !isOverruled ? WESTERN : best.name;
}
