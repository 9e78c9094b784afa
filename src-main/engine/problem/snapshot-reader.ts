/**
 * A snapshot may come from someone else's workspace, so each part has to pass a schema. Methods are
 * handed the schemas and import only types from here: a run that starts afresh never loads zod.
 */
import * as z from 'zod';
import type { Vertex } from '../../../src-shared/graph';
import type { MethodName } from '../../../src-shared/methods';
import { canPay } from './goal';
import { costOf, type ScaledProblem } from './problem';
import { fingerprintOf, SNAPSHOT_VERSION, SnapshotError } from './snapshot';

export interface Schemas {
  readonly object: typeof z.object;
  readonly array: typeof z.array;
  readonly boolean: z.ZodBoolean;
  readonly number: z.ZodNumber;
  readonly count: z.ZodInt;
  /** Of this graph, without repeats. */
  readonly vertices: z.ZodType<Vertex[]>;
  /** Those that a method may choose. */
  readonly candidates: z.ZodType<Vertex[]>;
  /** A list that the run may return: the kept vertices, then eligible ones, within the budget. */
  readonly anchors: z.ZodType<Vertex[]>;
  /** What `packNumbers` made of so many finite amounts. */
  packedNumbers(length: number): z.ZodType<Float64Array>;
}

export function readSnapshot(bytes: Uint8Array, method: MethodName, problem: ScaledProblem): Saved {
  const body = {
    method: z.literal(method),
    hasStandIns: z.boolean().default(false),
    state: z.unknown(),
  };
  const envelope = z.discriminatedUnion('version', [
    z.object({ ...body, version: z.literal(1) }),
    z.object({ ...body, version: z.literal(SNAPSHOT_VERSION), graph: z.int() }),
  ]);
  const snapshot = parse(envelope, jsonIn(bytes));
  if (snapshot.version !== 1 && snapshot.graph !== fingerprintOf(problem.graph)) {
    throw new SnapshotError('The snapshot was taken on another graph.');
  }
  if (snapshot.hasStandIns !== (problem.costRounding?.hasStandIns ?? false)) {
    throw new SnapshotError('The snapshot has its costs in other units.');
  }
  return new Saved(snapshot.state, snapshot.version, schemasFor(problem));
}

/** A method's state, or a part of it, that has yet to prove what it is. */
export class Saved {
  constructor(
    private readonly value: unknown,
    readonly version: number,
    private readonly schemas: Schemas,
  ) {}

  read<Shape extends z.ZodRawShape>(shapeOf: (is: Schemas) => Shape): z.output<z.ZodObject<Shape>> {
    return parse(z.object(shapeOf(this.schemas)), this.value);
  }

  /** A field that other code saved, and will read. Null if it saved null. */
  part(name: string): Saved | null {
    const value = this.read(() => ({ [name]: z.unknown() }))[name];
    return value === null ? null : new Saved(value, this.version, this.schemas);
  }

  /** With today's names for an earlier version's keys, at any depth. */
  renamed(names: ReadonlyMap<string, string>): Saved {
    return new Saved(withKeysRenamed(this.value, names), this.version, this.schemas);
  }
}

function schemasFor(problem: ScaledProblem): Schemas {
  const { graph, keep, eligible, goal } = problem;
  const count = z.int().nonnegative();
  const vertices = z
    .array(count.lt(graph.vertexCount))
    .refine((list) => new Set(list).size === list.length, 'A vertex is repeated');
  const isAllowed = (list: Vertex[]): boolean =>
    keep.every((vertex, i) => list[i] === vertex) &&
    list.slice(keep.length).every((vertex) => eligible[vertex] === 1) &&
    canPay(goal, costOf(problem, list));
  return {
    object: z.object,
    array: z.array,
    boolean: z.boolean(),
    number: z.number(),
    count,
    vertices,
    candidates: vertices.refine(
      (list) => list.every((v) => eligible[v]),
      'A vertex may not be asked',
    ),
    anchors: vertices.refine(isAllowed, "The list breaks the run's constraints"),
    packedNumbers: (length) =>
      z
        .string()
        .transform((text) => Buffer.from(text, 'base64'))
        .refine((bytes) => bytes.length === 8 * length, `There are not ${length} numbers`)
        // Copied, because a buffer need not lie at an aligned address.
        .transform((bytes) => new Float64Array(new Uint8Array(bytes).buffer))
        .refine((numbers) => numbers.every((n) => n >= 0 && n < Infinity), 'A number is no amount'),
  };
}

function jsonIn(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    throw new SnapshotError('The snapshot is damaged: it cannot be parsed.', { cause });
  }
}

function parse<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new SnapshotError(`The snapshot is damaged or newer. ${message}, at "${path.join('.')}".`);
}

function withKeysRenamed(value: unknown, names: ReadonlyMap<string, string>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withKeysRenamed(item, names));
  const entries = Object.entries(value).map(([key, item]) => [
    names.get(key) ?? key,
    withKeysRenamed(item, names),
  ]);
  return Object.fromEntries(entries);
}
