const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** One text per vertex, packed as UTF-8 so that millions of them cost no objects. */
export class TextColumn {
  constructor(
    readonly bytes: Uint8Array,
    /** Text `i` is `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
    readonly offsets: Uint32Array,
  ) {}

  static from(length: number, textAt: (index: number) => string): TextColumn {
    const offsets = new Uint32Array(length + 1);
    let bytes = new Uint8Array(1024);
    for (let index = 0; index < length; index++) {
      const text = textAt(index);
      const start = offsets[index];
      const mostNeeded = start + 3 * text.length;
      if (mostNeeded > bytes.length) {
        const grown = new Uint8Array(Math.ceil(1.5 * mostNeeded));
        grown.set(bytes);
        bytes = grown;
      }
      offsets[index + 1] = start + encoder.encodeInto(text, bytes.subarray(start)).written;
    }
    return new TextColumn(bytes.slice(0, offsets[length]), offsets);
  }

  /** Each code is a place in `texts`. For a few texts this is much faster than `from`. */
  static ofCodes(codes: Int32Array | Uint8Array, texts: readonly string[]): TextColumn {
    const { bytes: known, offsets: starts } = TextColumn.from(texts.length, (at) => texts[at]);
    const offsets = new Uint32Array(codes.length + 1);
    for (let at = 0; at < codes.length; at++)
      offsets[at + 1] = offsets[at] + starts[codes[at] + 1] - starts[codes[at]];
    const bytes = new Uint8Array(offsets[codes.length]);
    for (let at = 0, filled = 0; at < codes.length; at++)
      for (let from = starts[codes[at]], to = offsets[at + 1]; filled < to;)
        bytes[filled++] = known[from++];
    return new TextColumn(bytes, offsets);
  }

  get length(): number {
    return this.offsets.length - 1;
  }

  at(index: number): string {
    return decoder.decode(this.bytes.subarray(this.offsets[index], this.offsets[index + 1]));
  }
}
