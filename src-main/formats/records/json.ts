import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { InputError, messageOf } from '../../../src-shared/errors';
import { LIMITS, overLimit } from '../basics/limits';
import { errorAt, quote } from '../basics/messages';
import type { ByteStream } from '../bytes/byte-stream';
import { NEWLINE } from '../bytes/text';
import { PythonWords } from './python-words';

/** A number that would not print as it was written, such as one of 19 digits, is a string. */
export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json | undefined };
export type JsonPath = (string | number)[];
/** Is offered each value once it is complete, inner ones first. What it takes is let go of. */
export type JsonTaker = (value: Json, path: JsonPath, line: number) => boolean;

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function textOf(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value).trim();
}

/** Streams one JSON value, or several in a row as in JSON Lines. */
export async function readJson(text: ByteStream, take: JsonTaker): Promise<void> {
  const tokenizer = new ExactTokenizer({ separator: '' });
  const parser = new TokenParser({ separator: '' });
  const python = new PythonWords();
  const lines = new LineCounter();
  let offset = 0;
  let held = 0;
  /** For each open array or object, how many values were held before it. */
  const heldBefore: number[] = [];
  let heldBeforeValue = 0;

  tokenizer.onToken = (token) => {
    ({ offset } = token);
    const closes = token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET;
    heldBeforeValue = closes ? (heldBefore.pop() ?? 0) : held;
    if (token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET) {
      if (heldBefore.push(held++) > LIMITS.nesting) {
        throw overLimit(`Line ${lines.at(offset)}`, LIMITS.nesting, 'levels of nesting');
      }
    }
    parser.write(token);
  };
  parser.onValue = ({ value, key, parent, stack }) => {
    const path = [...stack.map((outer) => outer.key), key].slice(1) as JsonPath;
    if (take(value as Json, path, lines.at(offset)) || !parent) {
      held = heldBeforeValue;
      if (Array.isArray(parent)) parent.pop();
      else if (parent && key !== undefined) Reflect.deleteProperty(parent, key);
    } else if (++held > LIMITS.heldValues) {
      throw overLimit('The file', LIMITS.heldValues, 'values that are neither vertices nor edges');
    }
  };

  for await (const chunk of text) {
    lines.advance(chunk);
    try {
      tokenizer.write(python.toJson(chunk));
    } catch (error) {
      if (error instanceof InputError) throw error;
      const position = Number(/absolute position "(\d+)"/.exec(messageOf(error))?.[1] ?? offset);
      throw errorAt(
        lines.at(position),
        `the JSON is malformed at byte ${position}, near ${quote(lines.around(position))}.`,
      );
    }
    if (lines.end - offset > LIMITS.lineBytes) {
      throw overLimit(`The value at byte ${offset}`, LIMITS.lineBytes, 'bytes');
    }
  }
  const cutOff = errorAt(
    lines.at(lines.end),
    `the JSON ends too early, at byte ${lines.end}. The file is cut off.`,
  );
  if (heldBefore.length > 0) throw cutOff;
  tokenizer.onError = () => {
    throw cutOff;
  };
  tokenizer.end();
}

class ExactTokenizer extends Tokenizer {
  protected override parseNumber(written: string): number {
    // The library's type is narrower than what it documents for this override.
    return (String(Number(written)) === written ? Number(written) : written) as number;
  }
}

/** Tells the line of a byte in the current chunk. Offsets must not go backwards. */
class LineCounter {
  end = 0;
  private chunk: Buffer = Buffer.alloc(0);
  private line = 1;
  /** The index in `chunk` of the first line end that has not been counted, or -1. */
  private next = -1;

  advance(chunk: Buffer): void {
    this.at(this.end);
    this.chunk = chunk;
    this.end += chunk.length;
    this.next = chunk.indexOf(NEWLINE);
  }

  at(offset: number): number {
    const index = offset - (this.end - this.chunk.length);
    for (; this.next >= 0 && this.next < index; this.line++) {
      this.next = this.chunk.indexOf(NEWLINE, this.next + 1);
    }
    return this.line;
  }

  around(offset: number): string {
    const index = Math.max(0, offset - (this.end - this.chunk.length));
    return this.chunk
      .toString('utf8', Math.max(0, index - 15), index + 15)
      .replace(/\s+/g, ' ')
      .trim();
  }
}
