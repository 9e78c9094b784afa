/** What `members` and `forecast` both count and print. */
import { countOf, roundEstimate } from '../../src-shared/amounts';
import { formatDayNumber, NO_DAY } from '../../src-shared/calendar';
import { degreeOf, type Vertex } from '../../src-shared/graph';
import { formatShare } from '../../src-shared/leaving';
import { idOf } from '../../src-shared/network';
import { chanceAt, watchRowOf, type Stakes } from '../campaign/activity/stakes';
import { FallCounter } from '../engine/analysis/falls';
import { finish } from '../engine/basics/work';
import type { FileFlags } from './flags';
import type { GraphFile } from './graph-file';
import { columnName } from './plan-flags';
import { printLines, printPart, recordLines } from './terminal/output';
import { showProgress } from './terminal/progress-bar';

export interface LeaveFlags extends FileFlags {
  leaveColumn?: string;
}

const MEMBERS_SHOWN = 20;
const MEMBERS_PER_WRITE = 2000;

export function leaveColumnOf({ network }: GraphFile, { leaveColumn }: LeaveFlags): string | null {
  return leaveColumn === undefined ? null : columnName(network, leaveColumn);
}

/** There is nothing to save, so Ctrl-C ends it at once. */
export function stakesOf({ network, coreness }: GraphFile, chances: Float64Array | null): Stakes {
  const counter = new FallCounter(network.graph, coreness);
  const falls = finish(counter.count(), () =>
    showProgress('Counting who would fall', counter.counted / coreness.length),
  );
  return { network, coreness, falls, chances };
}

/** An array, or with `fields` an object that has it last, as `members`. Millions of members would not fit in one string. */
export function printMembersJson(stakes: Stakes, vertices: Int32Array, fields?: object): void {
  printPart(fields ? `${JSON.stringify(fields).slice(0, -1)},"members":[` : '[');
  for (let at = 0; at < vertices.length; at += MEMBERS_PER_WRITE) {
    const members: object[] = [];
    for (const vertex of vertices.subarray(at, at + MEMBERS_PER_WRITE))
      members.push(memberJson(stakes, vertex));
    printPart(`${at > 0 ? ',' : ''}${JSON.stringify(members).slice(1, -1)}`);
  }
  printLines([fields ? ']}' : ']']);
}

function memberJson(stakes: Stakes, vertex: Vertex): object {
  const { graph, ids, activity } = stakes.network;
  const member = {
    id: idOf(ids, vertex),
    degree: degreeOf(graph, vertex),
    coreness: stakes.coreness[vertex],
    fallWithout: stakes.falls[vertex],
  };
  if (!activity && !stakes.chances) return member;
  const ofLog = activity && {
    lastActive: lastActiveOf(stakes, vertex),
    activeMonths: activity.activeMonths[vertex],
    quiet: activity.quiet[vertex] === 1,
  };
  return { ...member, ...ofLog, leaveChance: chanceAt(stakes, vertex) };
}

function lastActiveOf({ network }: Stakes, vertex: Vertex): string | null {
  const day = network.activity?.lastDays[vertex] ?? NO_DAY;
  return day === NO_DAY ? null : formatDayNumber(day);
}

/** Of the first few. */
export function memberLines(stakes: Stakes, vertices: Int32Array): string[] {
  const rows = Array.from(vertices.subarray(0, MEMBERS_SHOWN), (vertex) => {
    const { id, label, degree, coreness, leaveChance, fallWithout, atStake } = watchRowOf(
      stakes,
      vertex,
    );
    return {
      Id: id,
      Label: label,
      Ties: degree,
      Coreness: coreness,
      'Last active': lastActiveOf(stakes, vertex),
      Quiet: stakes.network.activity?.quiet[vertex] ? 'yes' : null,
      'Chance of leaving': leaveChance === null ? null : formatShare(leaveChance),
      'Would fall': fallWithout,
      'At stake': atStake === null ? null : roundEstimate(atStake),
    };
  });
  const more = vertices.length - rows.length;
  return [
    ...(rows.length > 0 ? recordLines(rows) : ['No member fits.']),
    ...(more > 0 ? [`And ${countOf(more, 'more member')}. --json and --out have them all.`] : []),
  ];
}
