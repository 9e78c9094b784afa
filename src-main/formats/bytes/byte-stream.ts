/** Chunks of bytes that are read once, and whose start can be looked at first. */
export class ByteStream implements AsyncIterable<Buffer> {
  private readonly chunks: AsyncIterator<Buffer> | Iterator<Buffer>;
  private readonly peeked: Buffer[] = [];
  private peekedBytes = 0;

  constructor(chunks: AsyncIterable<Buffer> | Buffer[]) {
    this.chunks = Array.isArray(chunks) ? chunks.values() : chunks[Symbol.asyncIterator]();
  }

  /** The next `size` bytes, or fewer if that is all there is. */
  async peek(size: number): Promise<Buffer> {
    while (this.peekedBytes < size) {
      const next = await this.chunks.next();
      if (next.done) break;
      this.peeked.push(next.value);
      this.peekedBytes += next.value.length;
    }
    return Buffer.concat(this.peeked, Math.min(size, this.peekedBytes));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    // One at a time, so that a loop may peek at what follows, or break off and leave it for the next.
    while ((await this.peek(1)).length > 0) {
      const [chunk] = this.peeked.splice(0, 1);
      this.peekedBytes -= chunk.length;
      yield chunk;
    }
  }
}
