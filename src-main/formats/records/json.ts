/** Streams JSON, or JSON Lines. This only finds where each value lies; `JSON.parse` reads it. */
import { BACKSLASH, COLON, COMMA, NEWLINE, NINE, QUOTE, SPACE, ZERO } from '../basics/ascii';
import { checkLimit, checkNesting, LIMITS } from '../basics/limits';
import { errorAt, quote } from '../basics/messages';
import type { ByteStream } from '../bytes/byte-stream';

/** A number with more digits than a double holds is a string. */
export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json | undefined };
export type JsonPath = readonly (string | number)[];

export interface JsonVisitor {
  /** Whether to go through the members of the array or object at a path. If not, it is taken whole. */
  enters(path: JsonPath, isArray: boolean): boolean;
  /** The path is valid only during the call. */
  take(value: Json, path: JsonPath, line: number): void;
}

const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');
const [CAPITAL_I, CAPITAL_N] = Buffer.from('IN');
const MOST_EXACT_DIGITS = 15;
/** A string, or else a long number, or one of the words that Python writes although JSON lacks them. */
const NEEDS_QUOTES = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?[\d.]{16,}(?:[eE][-+]?\d+)?|-?Infinity)|(NaN)/g;

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function textOf(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value).trim();
}

export async function readJson(text: ByteStream, visitor: JsonVisitor): Promise<void> {
  const steps = jsonSteps(text, visitor);
  while (!(await steps.next()).done);
}

/** Pauses after each chunk. */
export async function* jsonSteps(text: ByteStream, visitor: JsonVisitor): AsyncGenerator<void> {
  const scanner = new Scanner(visitor);
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of text) {
    const bytes = Buffer.concat([rest, chunk]);
    rest = bytes.subarray(scanner.scan(bytes));
    checkLimit(`The value at line ${scanner.line}`, rest.length, LIMITS.lineBytes, 'bytes');
    yield;
  }
  const last = Buffer.concat([rest, Buffer.of(SPACE)]);
  if (scanner.scan(last) < last.length || scanner.path.length > 0)
    throw errorAt(scanner.line, 'the JSON ends too early. The file is cut off.');
  yield;
}

class Scanner {
  line = 1;
  /** For each array or object that was entered: the index or the key in hand. */
  readonly path: (string | number)[] = [];
  private awaitsKey = false;
  /** Of the value whose end was last found. */
  private lineEnds = 0;
  private needsQuotes = false;

  constructor(private readonly visitor: JsonVisitor) {}

  /** Says how far it got: a value that goes on past these bytes is left for the next call. */
  scan(bytes: Buffer): number {
    const { path } = this;
    for (let at = 0; at < bytes.length;) {
      const byte = bytes[at];
      const place = path.at(-1);
      const opens = byte === OPEN_ARRAY || byte === OPEN_OBJECT;
      const closing = typeof place === 'number' ? CLOSE_ARRAY : CLOSE_OBJECT;
      let end = at + 1;
      if (byte <= SPACE || byte === COLON) {
        if (byte === NEWLINE) this.line++;
      } else if (byte === COMMA) {
        if (typeof place === 'number') path[path.length - 1] = place + 1;
        this.awaitsKey = typeof place === 'string';
      } else if (place !== undefined && byte === closing) {
        path.pop();
        this.awaitsKey = false;
      } else if (opens && !this.awaitsKey && this.visitor.enters(path, byte === OPEN_ARRAY)) {
        this.awaitsKey = byte === OPEN_OBJECT;
        checkNesting(path.push(this.awaitsKey ? '' : 0), this.line);
      } else {
        end = this.endOfValue(bytes, at);
        if (end < 0) return at;
        const value = this.parse(bytes.toString('utf8', at, end));
        if (this.awaitsKey) path[path.length - 1] = textOf(value);
        else this.visitor.take(value, path, this.line);
        this.awaitsKey = false;
        this.line += this.lineEnds;
      }
      at = end;
    }
    return bytes.length;
  }

  /** -1 where the bytes end first. */
  private endOfValue(bytes: Buffer, start: number): number {
    let [depth, digits] = [0, 0];
    this.lineEnds = 0;
    this.needsQuotes = false;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at];
      const closes = byte === CLOSE_ARRAY || byte === CLOSE_OBJECT;
      const isApart = closes || byte <= SPACE || byte === COMMA || byte === COLON;
      if (depth <= 0 && at > start && isApart) return at;
      if (byte === QUOTE) {
        for (at++; at < bytes.length && bytes[at] !== QUOTE && bytes[at] !== NEWLINE; at++)
          if (bytes[at] === BACKSLASH) at++;
        // No string goes on past its line, so the value is malformed.
        if (bytes[at] === NEWLINE) return at;
      } else if (closes) depth--;
      else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT)
        checkNesting(++depth + this.path.length, this.line);
      else if (byte === NEWLINE) this.lineEnds++;
      digits = byte >= ZERO && byte <= NINE ? digits + 1 : 0;
      if (digits > MOST_EXACT_DIGITS || byte === CAPITAL_N || byte === CAPITAL_I)
        this.needsQuotes = true;
      if (depth === 0 && closes) return at + 1;
    }
    return -1;
  }

  private parse(text: string): Json {
    const mend = (whole: string, long?: string, nan?: string): string =>
      nan ? '""' : long ? `"${long}"` : whole;
    try {
      return JSON.parse(this.needsQuotes ? text.replace(NEEDS_QUOTES, mend) : text) as Json;
    } catch {
      const value = quote(text.replace(/\s+/g, ' '));
      throw errorAt(this.line, `the JSON is malformed, in the value ${value}.`);
    }
  }
}
