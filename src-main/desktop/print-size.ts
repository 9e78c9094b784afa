import { crc32 } from 'node:zlib';

const INCHES_PER_METRE = 1 / 0.0254;
/** The signature and the IHDR chunk, which every PNG starts with. */
const HEAD_BYTES = 33;

/** Adds the pHYs chunk, by which a word processor or a printer knows how large a PNG is meant to be. */
export function withPrintSize(png: Buffer, pixelsPerInch: number): Buffer {
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9, 0);
  chunk.write('pHYs', 4);
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round(pixelsPerInch * INCHES_PER_METRE), at);
  // The unit is the metre.
  chunk[16] = 1;
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, HEAD_BYTES), chunk, png.subarray(HEAD_BYTES)]);
}
