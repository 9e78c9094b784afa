import type { Reader } from '../../../graph/network-builder';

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
  read: Reader;
}

export function filled(lines: string[]): string[] {
  return lines.filter((line) => line !== '');
}
