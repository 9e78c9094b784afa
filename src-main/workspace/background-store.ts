/** The members' activity and groups, as arrays that a graph has by name. */
import type { ActivitySummary } from '../../src-shared/activity';
import type { GraphId } from '../../src-shared/api';
import type { Lists } from '../../src-shared/lists';
import type { Background } from '../../src-shared/network';
import type { ArrayId, ArrayStore, PutArray } from './array-store';
import { areOffsets } from './checks';
import type { Connection } from './connection';

type Stored = Int32Array | Uint32Array | Uint8Array | Float64Array;

export interface NamedArray {
  name: string;
  array: ArrayId;
  length: number;
}

export function arraysOf({ activity, groups }: Background): Record<string, Stored> {
  return {
    ...(activity && {
      rows: activity.rows,
      recent_rows: activity.recentRows,
      active_months: activity.activeMonths,
      first_days: activity.firstDays,
      last_days: activity.lastDays,
      months: activity.months.items,
      months_starts: activity.months.starts,
      quiet: activity.quiet,
      leave_chances: activity.leaveChances,
      ...(activity.silenceChances && { silence_chances: activity.silenceChances }),
    }),
    ...(groups && {
      groups: groups.ofMembers.items,
      groups_starts: groups.ofMembers.starts,
      group_names: groups.names.bytes,
      group_name_offsets: groups.names.offsets,
    }),
  };
}

export async function stageBackground(
  put: PutArray,
  background: Background,
): Promise<NamedArray[]> {
  const staged: NamedArray[] = [];
  for (const [name, values] of Object.entries(arraysOf(background)))
    staged.push({ name, array: await put(values), length: values.length });
  return staged;
}

/** Only an erasure changes what it holds of a graph. */
export class BackgroundStore {
  constructor(
    private readonly db: Connection,
    private readonly arrays: ArrayStore,
  ) {}

  /** Within the caller's transaction, in place of what the graph had. */
  attach(graph: GraphId, staged: readonly NamedArray[]): void {
    this.db.run('DELETE FROM graph_arrays WHERE graph = ?', graph);
    for (const array of staged) this.db.insert('graph_arrays', { graph, ...array });
  }

  /** It changes whenever the arrays do. */
  versionOf(graph: GraphId): ArrayId | null {
    const sql = 'SELECT max(array) FROM graph_arrays WHERE graph = ?';
    return this.db.column<ArrayId | null>(sql, graph)[0];
  }

  read(graph: GraphId, vertices: number, summary: ActivitySummary | null): Background {
    const { db, arrays } = this;
    const what = `the activity or the groups of graph ${graph}`;
    const all = db.all<NamedArray>('SELECT * FROM graph_arrays WHERE graph = ?', graph);
    const named = (name: string): NamedArray => {
      const found = all.find((array) => array.name === name);
      if (!found) throw db.damaged(what);
      return found;
    };
    const whole = (name: string, length = vertices): Int32Array =>
      arrays.read<Int32Array>(named(name).array, Int32Array, length, what);
    const chances = (name: string): Float64Array =>
      arrays.read<Float64Array>(named(name).array, Float64Array, vertices, what);
    const lists = (name: string): Lists => {
      const starts = whole(`${name}_starts`, vertices + 1);
      if (!areOffsets(starts)) throw db.damaged(what);
      return { starts, items: whole(name, starts[vertices]) };
    };
    const offsets = all.find(({ name }) => name === 'group_name_offsets');
    return {
      activity: summary
        ? {
            summary,
            rows: whole('rows'),
            recentRows: whole('recent_rows'),
            activeMonths: whole('active_months'),
            firstDays: whole('first_days'),
            lastDays: whole('last_days'),
            months: lists('months'),
            quiet: arrays.read<Uint8Array>(named('quiet').array, Uint8Array, vertices, what),
            leaveChances: chances('leave_chances'),
            silenceChances: all.some(({ name }) => name === 'silence_chances')
              ? chances('silence_chances')
              : undefined,
          }
        : undefined,
      groups: offsets && {
        names: arrays.readTexts(
          named('group_names').array,
          offsets.array,
          offsets.length - 1,
          what,
        ),
        ofMembers: lists('groups'),
      },
    };
  }
}
