import * as z from 'zod';

export type GraphId = number;
export type RunId = number;
export type AnchorSetId = number;

export const nothing = z.strictObject({});
export const rowId = z.int().positive();
export const name = z.string().trim().min(1).max(200);
export const text = z.string().max(10_000);
export const vertexId = text.min(1);
export const vertexIds = z.array(vertexId).max(5_000_000);
export const page = { offset: z.int().nonnegative(), limit: z.int().min(1).max(1000) };

/** Stands for a path that the user picked in a dialog or dropped. The renderer never names one. */
export const fileHandle = z.uuid();

export interface PickedFile {
  handle: string;
  name: string;
}

export interface Page<Row> {
  total: number;
  rows: Row[];
}

/** A vertex as people see it. */
export interface Member {
  id: string;
  label: string | null;
  degree: number;
  coreness: number;
  /** Its cells, in the order of the columns that come with it. */
  cells: string[];
}

export interface Deletion {
  /** The workspace's backups that still hold what was deleted. */
  backups: string[];
}
