import { InputError } from '../../../src-shared/errors';

/** What an import accepts. docs/formats.md states the same figures. */
export const LIMITS = {
  vertices: 50_000_000,
  /** Repeats included. Both ends of every edge must fit in one buffer. */
  edges: 250_000_000,
  /** Pairs of members within groups, counted once for each group. */
  pairsInGroups: 2_000_000_000,
  /** Vertices that a header counts and the rest of the file never mentions. */
  unmentionedVertices: 1_000_000,
  idBytes: 4096,
  /** All ids together, or all cells of one column. */
  columnBytes: 1_000_000_000,
  columns: 500,
  /** One line, or one tag or value of XML and JSON. */
  lineBytes: 16_000_000,
  quotedCellLength: 1_000_000,
  nesting: 100,
  /** In JSON. They are held until the end. */
  verticesWithoutId: 1_000_000,
  unpackedBytes: 32_000_000_000,
  /** Past `freelyUnpackedBytes`, how many times its packed size a file may grow. */
  packingRatio: 200,
  freelyUnpackedBytes: 500_000_000,
  /** What has to be held whole: a workbook inside an archive, or a list. */
  bufferedBytes: 200_000_000,
  /** The files of an archive or a folder. */
  parts: 500_000,
} as const;

/** `what` completes "more than N …". */
export function overLimit(subject: string, limit: number, what: string): InputError {
  return new InputError(
    `${subject} has more than ${limit.toLocaleString('en')} ${what}, the most that Holdfast reads.`,
  );
}

export function checkLimit(subject: string, count: number, limit: number, what: string): void {
  if (count > limit) throw overLimit(subject, limit, what);
}

export function checkNesting(depth: number, line: number): void {
  if (depth > LIMITS.nesting) throw overLimit(`Line ${line}`, LIMITS.nesting, 'levels of nesting');
}
