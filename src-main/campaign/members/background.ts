/** Members' activity and groups, once some members have been added or erased. */
import { NO_DAY } from '../../../src-shared/calendar';
import { listAt, packLists, type Lists } from '../../../src-shared/lists';
import type { Background } from '../../../src-shared/network';

/** A member of whom nothing is known. They are not quiet, and have no chance of leaving. */
export const STRANGER = -1;

/** `former` gives the number that each vertex had. */
export function rearranged({ activity, groups }: Background, former: Int32Array): Background {
  const valueIn =
    (values: ArrayLike<number>, blank: number) =>
    (old: number): number =>
      old === STRANGER ? blank : values[old];
  const lists = (all: Lists): Lists =>
    packLists(former.length, (v) => (former[v] === STRANGER ? [] : listAt(all, former[v])));
  return {
    groups: groups && { ...groups, ofMembers: lists(groups.ofMembers) },
    activity: activity && {
      summary: activity.summary,
      rows: former.map(valueIn(activity.rows, 0)),
      recentRows: former.map(valueIn(activity.recentRows, 0)),
      activeMonths: former.map(valueIn(activity.activeMonths, 0)),
      firstDays: former.map(valueIn(activity.firstDays, NO_DAY)),
      lastDays: former.map(valueIn(activity.lastDays, NO_DAY)),
      months: lists(activity.months),
      quiet: Uint8Array.from(former, valueIn(activity.quiet, 0)),
      leaveChances: Float64Array.from(former, valueIn(activity.leaveChances, NaN)),
      silenceChances:
        activity.silenceChances && Float64Array.from(former, valueIn(activity.silenceChances, NaN)),
    },
  };
}
