declare module 'mbox-reader' {
  /** The names are in lower case, and the values hold a character for each byte. */
  export function mboxReader(
    source: NodeJS.ReadableStream,
  ): AsyncGenerator<{ headers: Map<string, string[]>; time: Date | false }>;
}
