import type { JsonObject } from './json';

export interface DataRecord {
  /** The line at which it starts, or its number where the container has no lines. */
  line: number;
  fields: JsonObject;
}

/** `needed` is empty while every field is. Later it names those that are worth decoding. */
export type Records = (needed: ReadonlySet<string>) => AsyncIterable<DataRecord[]>;
