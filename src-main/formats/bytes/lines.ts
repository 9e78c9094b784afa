import { NEWLINE } from '../basics/ascii';
import { checkLimit, LIMITS } from '../basics/limits';
import type { ByteStream } from './byte-stream';

/** Regroups text into blocks of whole lines, each ending in `\n`. */
export async function* lineBlocks(text: ByteStream): AsyncGenerator<Buffer> {
  let unfinished: Buffer[] = [];
  let unfinishedBytes = 0;
  let position = 0;
  for await (const chunk of text) {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) {
      // Only the line that straddles two chunks is copied.
      const start = unfinishedBytes > 0 ? chunk.indexOf(NEWLINE) + 1 : 0;
      if (start > 0) yield Buffer.concat([...unfinished, chunk.subarray(0, start)]);
      if (start < end) yield chunk.subarray(start, end);
      position += unfinishedBytes + end;
      [unfinished, unfinishedBytes] = [[], 0];
    }
    unfinished.push(chunk.subarray(end));
    unfinishedBytes += chunk.length - end;
    checkLimit(`The line at byte ${position}`, unfinishedBytes, LIMITS.lineBytes, 'bytes');
  }
  if (unfinishedBytes > 0) yield Buffer.concat([...unfinished, Buffer.of(NEWLINE)]);
}

/** Visits each line that is not blank, trimmed. Resolves to the number of the last line. */
export async function forEachLine(
  text: ByteStream,
  visit: (text: string, line: number) => void,
): Promise<number> {
  let line = 0;
  for await (const block of lineBlocks(text)) {
    for (const untrimmed of block.toString('utf8', 0, block.length - 1).split('\n')) {
      line++;
      const trimmed = untrimmed.trim();
      if (trimmed !== '') visit(trimmed, line);
    }
  }
  return line;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
