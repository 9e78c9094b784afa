import * as z from 'zod';

export type GraphId = number;
export type RunId = number;
export type AnchorSetId = number;

/** Pairs the schema that a request must pass with the type of its reply. */
export interface Endpoint<Request extends z.ZodType = z.ZodType, Reply = unknown> {
  readonly request: Request;
  /** Never set: it only carries the type. */
  readonly reply?: Reply;
}

export function takes<Request extends z.ZodType>(
  request: Request,
): { gives<Reply>(): Endpoint<Request, Reply> } {
  return { gives: () => ({ request }) };
}

export type RequestOf<E extends Endpoint> = z.infer<E['request']>;
export type ReplyOf<E extends Endpoint> =
  E extends Endpoint<z.ZodType, infer Reply> ? Reply : never;

/** One function for each endpoint of a table. */
export type Handlers<Table extends Record<string, Endpoint>> = {
  [Name in keyof Table]: (
    request: RequestOf<Table[Name]>,
  ) => ReplyOf<Table[Name]> | Promise<ReplyOf<Table[Name]>>;
};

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
