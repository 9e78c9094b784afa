const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const CAPITAL_I = 0x49;
const CAPITAL_N = 0x4e;

/** Each word with valid JSON of the same length, so that positions in the file still hold. */
const NAN = ['NaN', '"" '];
const INFINITY = ['Infinity', '1e999999'];

/** Python writes NaN and Infinity into JSON, which has neither; a missing attribute is enough. */
export class PythonWords {
  private inString = false;
  private isEscaped = false;
  private word = NAN;
  private lettersLeft = 0;

  toJson(chunk: Buffer): Buffer {
    const json = Buffer.from(chunk);
    for (let at = 0; at < json.length; at++) {
      const byte = json[at];
      if (this.inString) {
        this.inString = this.isEscaped || byte !== QUOTE;
        this.isEscaped = !this.isEscaped && byte === BACKSLASH;
      } else if (this.lettersLeft > 0 || byte === CAPITAL_N || byte === CAPITAL_I) {
        json[at] = this.replace(byte);
      } else {
        this.inString = byte === QUOTE;
      }
    }
    return json;
  }

  /** A wrong letter becomes a zero byte, which JSON allows nowhere. */
  private replace(byte: number): number {
    if (this.lettersLeft === 0) {
      this.word = byte === CAPITAL_N ? NAN : INFINITY;
      this.lettersLeft = this.word[0].length;
    }
    const [python, json] = this.word;
    const index = python.length - this.lettersLeft--;
    return byte === python.charCodeAt(index) ? json.charCodeAt(index) : 0;
  }
}
