/** A graph's members, or its watch list, as a file. */
import type { WatchList } from '../../../src-shared/api';
import { OPEN_PLAN } from '../../../src-shared/plan';
import { replaceFile } from '../../replace-file';
import { watchRowOf, type Stakes } from '../activity/stakes';
import { watched } from '../insights/watch-list';
import type { QueryContext } from '../stored/query-context';
import { withColumns } from './chosen-columns';
import type { ExportRequest } from './export-result';
import { tableExtensionOf } from './export-target';
import { otherColumns, withColumnsLast } from './member-tables';
import { renderMembers } from './render-members';
import { refuseToOverwriteInput } from './spared-files';

export type MembersExport = Pick<ExportRequest, 'path' | 'verbatim' | 'columns'>;
export type WatchListExport = MembersExport & { list: WatchList };

const FIELDS = ['id', 'label', 'degree', 'coreness', 'fallWithout'];

/** Returns the notes on the file. */
export async function exportMembers(
  stakes: Stakes,
  vertices: Int32Array,
  { path, verbatim = false, columns }: MembersExport,
): Promise<string[]> {
  const chosen = withColumns({ network: stakes.network, plan: OPEN_PLAN }, 'anchors', columns);
  // The chance that was gone by has a field of its own.
  const others = otherColumns(chosen).filter(
    ({ name, isOfActivity }) => !isOfActivity || name !== 'leave_chance',
  );
  const table = {
    name: 'members' as const,
    summary: {},
    ...withColumnsLast(stakes.chances ? [...FIELDS, 'leaveChance', 'atStake'] : FIELDS, others),
    rows: Array.from(vertices, (vertex) => ({
      fields: { ...watchRowOf(stakes, vertex) },
      cells: others.map(({ cells }) => cells.at(vertex)),
    })),
  };
  const { content, notes = [] } = await renderMembers(table, tableExtensionOf(path), verbatim);
  await replaceFile(path, content);
  return notes;
}

export async function exportWatchList(
  context: QueryContext,
  { list, ...request }: WatchListExport,
): Promise<string[]> {
  await refuseToOverwriteInput(context.workspace, request.path, context.members(list.graph));
  const { stakes, vertices } = await watched(context, list);
  return exportMembers(stakes, vertices, request);
}
