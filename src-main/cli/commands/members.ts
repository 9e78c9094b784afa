import { countOf } from '../../../src-shared/amounts';
import type { Vertex } from '../../../src-shared/graph';
import { leaveChancesIn } from '../../campaign/members/leave-chances';
import { mostAtStakeFirst, watchedAmong, without } from '../../campaign/activity/stakes';
import type { OutFlags } from '../flags';
import { readGraphFile, type GraphFile } from '../graph-file';
import { filterOf } from '../lists';
import {
  leaveColumnOf,
  memberLines,
  printMembersJson,
  stakesOf,
  type LeaveFlags,
} from '../member-view';
import { checkOut } from '../out-file';
import { note, printLines } from '../terminal/output';

interface MembersFlags extends LeaveFlags, OutFlags {
  watch?: boolean;
  filter?: string[];
  member?: string;
  workspace?: string;
}

export default async function members(path: string, flags: MembersFlags): Promise<void> {
  const { out, verbatim, columns, watch, member } = flags;
  if (out !== undefined)
    (await import('../../campaign/export/export-target')).tableExtensionOf(out);
  await checkOut(flags, path);
  const file = await readGraphFile(path, flags);
  if (member !== undefined)
    return (await import('../profile-view')).printProfile(file, member, flags);

  const chances = leaveChancesIn(file.network, leaveColumnOf(file, flags), flags.decimalMark);
  const why = file.network.activity?.summary.whyNoForecast;
  if (why && !chances) note(why);
  const [candidates, barred] = [await whoFits(file, flags), await whoIsNotAskedIn(file, flags)];
  const stakes = stakesOf(file, chances);
  const listed = watch ? watchedAmong(stakes, candidates, barred) : without(barred, candidates);
  if (listed.notAsked > 0)
    note(
      `The list leaves out ${countOf(listed.notAsked, 'member')} who declined, opted out or are held out.`,
    );
  const { vertices } = listed;
  if (flags.json) printMembersJson(stakes, vertices);
  else printLines(memberLines(stakes, mostAtStakeFirst(stakes, vertices.slice())));
  if (out === undefined) return;
  const { exportMembers } = await import('../../campaign/export/export-members');
  (await exportMembers(stakes, vertices, { path: out, verbatim, columns })).forEach(note);
}

async function whoFits(file: GraphFile, flags: MembersFlags): Promise<Int32Array> {
  if (!flags.filter) return file.coreness.map((_, vertex) => vertex);
  const filters = flags.filter.map((condition) => filterOf(condition, file.network, flags));
  const { whoPassesAll } = await import('../../campaign/problem/plan-lists');
  return whoPassesAll(file, filters, flags.decimalMark ?? null);
}

async function whoIsNotAskedIn(
  { members, source }: GraphFile,
  { workspace, out }: MembersFlags,
): Promise<Set<Vertex>> {
  if (workspace === undefined) return new Set();
  const { withWorkspace } = await import('../with-workspace');
  const { consentsAmong, whoIsNotAsked } = await import('../../campaign/consents/consents');
  const { refuseToOverwriteInput } = await import('../../campaign/export/spared-files');
  return withWorkspace(workspace, async (opened) => {
    if (out !== undefined) await refuseToOverwriteInput(opened, out, members);
    return whoIsNotAsked(members, consentsAmong(opened, members, source.recipe));
  });
}
