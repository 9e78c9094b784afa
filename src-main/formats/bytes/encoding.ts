/** UTF-32 comes first, as its little-endian mark starts like UTF-16's. */
const BYTE_ORDER_MARKS = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
  ['\xef\xbb\xbf', 'utf-8'],
] as const;
const XML_DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/;

/** The encoding that the start of a file shows; undefined when it looks like ASCII or UTF-8. */
export function declaredEncoding(start: Buffer): string | undefined {
  const text = start.toString('latin1');
  const marked = BYTE_ORDER_MARKS.find(([mark]) => text.startsWith(mark));
  if (marked) return marked[1];
  if (hasZeroInEveryOtherByte(start, 1)) return 'utf-16le';
  if (hasZeroInEveryOtherByte(start, 0)) return 'utf-16be';
  const declared = XML_DECLARATION.exec(text)?.[1].toLowerCase();
  // A declaration of UTF-16 that can be read byte by byte is left over from before a conversion.
  return declared === undefined || /^(utf|(us-)?ascii)/.test(declared) ? undefined : declared;
}

/** Whether these bytes hold more control characters than any text does. */
export function looksBinary(chunk: Buffer): boolean {
  const start = chunk.subarray(0, 4096);
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26));
  return controls.length > start.length / 50;
}

/** In UTF-16 without a mark, the separators and line ends alone put many zeros on one side. */
function hasZeroInEveryOtherByte(start: Buffer, side: number): boolean {
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  return zeros[side] > start.length / 16 && zeros[1 - side] < zeros[side] / 8;
}
