/** Which of the member table's columns an export holds. */
import type { RunId } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { usualColumns, type ExportContent } from '../../../src-shared/exports';
import { columnLike, type Network } from '../../../src-shared/network';
import { unlessFaulty } from '../../workspace/errors';
import type { Workspace } from '../../workspace/workspace';
import { resolveTarget, type ExportTarget } from './export-target';
import type { ExportSubject } from './subject';

/** Every export has these, so it does no harm to name them. */
const ALWAYS_THERE = /^(id|label)$/i;

/** The network with its label and the chosen columns alone, so that no writer can give away another. */
export function withColumns(
  { network, plan, callListColumns }: Pick<ExportSubject, 'network' | 'plan' | 'callListColumns'>,
  content: ExportContent,
  chosen?: readonly string[],
): Network {
  const { columns, labelColumn } = network;
  const all = columns.map(({ name }) => name);
  const remembered = content === 'anchors' ? callListColumns : undefined;
  const names = [
    ...(labelColumn === null ? [] : [labelColumn]),
    ...(chosen ?? remembered ?? usualColumns(content, plan, all)),
  ];
  const kept = names.flatMap((name) => {
    const column = columnLike(name, columns);
    if (column || ALWAYS_THERE.test(name)) return column ?? [];
    const cure = all.length > 0 ? `Choose from ${all.join(', ')}.` : 'It has no member table.';
    throw new InputError(`This list has no column "${name}" to export. ${cure}`);
  });
  return { ...network, columns: [...new Set(kept)] };
}

/** A choice of columns for one call list holds for the workspace's later ones. */
export function rememberColumns(
  workspace: Workspace,
  run: RunId,
  { columns, ...target }: ExportTarget & { columns?: readonly string[] },
): void {
  if (!columns || resolveTarget(target).content !== 'anchors' || /\.txt$/i.test(target.path))
    return;
  const offered = workspace.runs.get(run).exportable;
  const named = offered.map((name) => ({ name }));
  const chosen = columns.flatMap((name) => columnLike(name, named)?.name ?? []);
  // A workspace that cannot be written can still be exported from.
  unlessFaulty(() => workspace.callListColumns.remember(offered, chosen));
}
