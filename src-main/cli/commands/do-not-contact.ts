import type { GraphId, ListPart } from '../../../src-shared/api';
import { isOptOut } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { describeOptOut } from '../../../src-shared/filters';
import type { ImportOptions } from '../../../src-shared/imports';
import { addToDoNotContact } from '../../campaign/consents/consents';
import { storedMembers } from '../../campaign/stored/query-context';
import type { Workspace } from '../../workspace/workspace';
import type { MatchFlags, UnmatchedFlags, WorkspaceFlags } from '../flags';
import { filterOf, readListPart } from '../lists';
import { printResult, tableLines } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

interface DoNotContactFlags
  extends WorkspaceFlags, MatchFlags, UnmatchedFlags, Pick<ImportOptions, 'dateOrder'> {
  add?: string[];
  addWhere?: string[];
  remove?: number;
  graph?: GraphId;
}

export default async function doNotContact(flags: DoNotContactFlags): Promise<void> {
  const entries = await withWorkspace(flags.workspace, async (workspace) => {
    if (flags.add ?? flags.addWhere) await add(workspace, flags);
    if (flags.remove !== undefined) workspace.doNotContact.remove(flags.remove);
    return workspace.doNotContact.entries().map(({ entry, part }) => ({
      entry,
      description: describeOptOut(part),
      ids: part.kind === 'ids' ? [...part.ids, ...(part.absent ?? [])] : (part.remembered ?? []),
    }));
  });
  printResult(flags, entries, () =>
    entries.length === 0
      ? ['The do-not-contact list is empty.']
      : tableLines(
          ['Entry', 'Who is never asked'],
          entries.map(({ entry, description }) => [entry, description]),
        ),
  );
}

async function add(workspace: Workspace, flags: DoNotContactFlags): Promise<void> {
  const { add: lists = [], addWhere: conditions = [] } = flags;
  const graph = flags.graph ?? workspace.graphs.list().at(-1)?.id;
  if (graph === undefined)
    throw new InputError('The workspace has no graph to read a list against.');
  const members = storedMembers(workspace, graph);
  const columns = [...members.fileColumns, ...members.table];
  const parts: ListPart[] = conditions.map((text) => filterOf(text, { columns }, flags));
  if (!parts.every(isOptOut))
    throw new InputError(
      'Coreness, degree and activity change with the graph. Give them to a run, with --exclude-where.',
    );
  for (const path of lists) parts.push(await readListPart(path, members, flags, 'exclusion'));
  addToDoNotContact(workspace, members, parts, flags.allowUnmatched);
  workspace.inputFiles.add(lists);
}
