import type { NetworkBuilder } from '../../../graph/network-builder';
import type { Reading } from '../../../basics/reading';
import type { ByteStream } from '../../../bytes/byte-stream';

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
  read: (text: ByteStream, builder: NetworkBuilder, reading: Reading) => Promise<void>;
}

export function filled(lines: string[]): string[] {
  return lines.filter((line) => line !== '');
}
