import type { NetworkBuilder } from '../build/network-builder';
import type { Reading } from '../reading';
import type { ByteStream } from '../source/byte-stream';

/** The first lines of a file. */
export interface Opening {
  name: string;
  /** Trimmed, with the blank ones. */
  lines: string[];
  /** They are the whole file. */
  complete: boolean;
}

/** A format whose lines would pass for an edge list's, and give another network. */
export interface LineLayout {
  recognizes(opening: Opening): boolean;
  read(text: ByteStream, builder: NetworkBuilder, reading: Reading): Promise<void>;
}

export function filled(lines: string[]): string[] {
  return lines.filter((line) => line !== '');
}
