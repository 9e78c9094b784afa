/** A graph's recipe and its tables, on a newer file. */
import { countOf } from '../../../src-shared/amounts';
import type { GraphId, GraphSummary, MovedRecipe } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import type { ImportOptions } from '../../../src-shared/imports';
import { idOf, type Members, type VertexColumn, type VertexIds } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { describeSpan, hasSpan, recipeOf, withoutSpan } from '../../../src-shared/recipe';
import { TextColumn } from '../../../src-shared/text-column';
import { NoTimeColumn } from '../../formats/basics/messages';
import { DAY, dayOf } from '../../formats/basics/time';
import { canReadAgain } from '../../formats/bytes/file';
import { readTimeline, type ReadControl, type ReadNetwork } from '../../formats/read-network';
import { spanOf } from '../../formats/table/times/span';
import type { Workspace } from '../../workspace/workspace';
import { readWithActivity } from '../activity';
import { finderIn, GONE, matchVertices } from '../members/across-graphs';
import { SpareCells } from '../members/spare-cells';
import type { NamedGraph } from '../problem/named-problem';
import { storedMembers } from '../stored/query-context';
import { boundsOf, calendarOf, movedOn, reaches } from './moving-spans';
import type { NetworkDraft } from './store-network';

/** `given` overrides the stored recipe. A span that is given takes the place of the whole stored one. */
export function recipeWith(stored: ImportOptions | null, given: ImportOptions): ImportOptions {
  return recipeOf({ ...(hasSpan(given) ? withoutSpan(stored ?? {}) : stored), ...recipeOf(given) });
}

export async function movedRecipe(
  { recipe: stored, report }: Pick<GraphSummary, 'recipe' | 'report'>,
  path: string,
  given: ImportOptions = {},
  control: ReadControl = {},
): Promise<MovedRecipe> {
  const recipe = recipeWith(stored, given);
  if (hasSpan(given) || !hasSpan(recipe)) return { recipe, warning: null };
  if (!canReadAgain(path))
    throw new InputError(
      `A pipe cannot be read twice to find where its rows end. Give ${option('since')} or ${option('until')}.`,
    );
  const timeline = await readTimeline(path, recipe, control);
  if (timeline.length === 0) return { recipe, warning: null };

  const span = spanOf(recipe);
  const logEnd = calendarOf(timeline).end;
  const earlierEnd = Number.isFinite(span.end)
    ? span.end
    : Date.parse(report.rows?.lastDay ?? '') + DAY;
  const moved = Number.isNaN(earlierEnd) ? undefined : movedOn(span, earlierEnd, logEnd);
  const lastDay = dayOf(logEnd - 1);
  if (!moved) {
    return {
      recipe,
      warning: `The file ends on ${lastDay} and has nothing newer, so the span stays ${describeSpan(recipe)}.`,
    };
  }
  const isShort = Number.isFinite(moved.end - moved.start) && !reaches(logEnd, moved.end);
  const strays = timeline.filter(([day]) => day > lastDay);
  const warnings = [
    isShort && `The file ends on ${lastDay}, so the span's last month is not whole.`,
    strays.length > 0 &&
      `A few rows from ${strays[0][0]} on lie far past the others, and did not move the span. To take them in, give ${option('until')}.`,
  ];
  return {
    recipe: recipeOf({ ...recipe, ...boundsOf(moved) }),
    warning: warnings.filter(Boolean).join(' ') || null,
  };
}

/** With the stored recipe less its span. If no span is asked for, the file need not have times. */
export async function readLaterFile(
  path: string,
  stored: ImportOptions | null,
  given: ImportOptions,
  control: ReadControl = {},
): Promise<ReadNetwork> {
  const recipe = recipeWith(stored && withoutSpan(stored), given);
  try {
    return await readWithActivity(path, recipe, control);
  } catch (error) {
    const lacksTimes = error instanceof InputError && error.cause instanceof NoTimeColumn;
    if (!lacksTimes || hasSpan(recipe) || given.timeColumn !== undefined || !canReadAgain(path))
      throw error;
    const { timeZone, dateOrder } = recipe.where?.length ? recipe : {};
    const undated = {
      ...recipe,
      timeColumn: undefined,
      activity: undefined,
      ahead: undefined,
      timeZone,
      dateOrder,
    };
    return readWithActivity(path, undated, control);
  }
}

/** Links a new graph to `previous`. Unless it has tables of its own, it takes over that one's. */
export function asUpdate(
  workspace: Workspace,
  previous: GraphId,
  draft: NetworkDraft,
): NetworkDraft {
  const { network, report, recipe } = draft;
  const members = storedMembers(workspace, previous);
  const { ids } = network;
  const earlier = matchVertices(ids, finderIn(members.ids, recipe));
  const carried = draft.table ? [] : carriedTable(members, ids, earlier);
  const table = draft.table ?? carried;
  const hasLabel = [...network.columns, ...table].some(({ name }) => name === members.labelColumn);
  const unlisted = earlier.filter(
    (was, vertex) => was === GONE && carried.every(({ cells }) => cells.at(vertex) === ''),
  ).length;
  const warnings = [
    earlier.every((was) => was === GONE) &&
      'None of the members is in the earlier graph. Check that the two files use the same ids.',
    carried.length > 0 &&
      unlisted > 0 &&
      `The joined tables were carried over, and have no row for ${countOf(unlisted, 'newcomer')}. To fill their cells, join a newer table.`,
  ].filter((warning) => warning !== false);
  return {
    ...draft,
    previous,
    leaveColumn: workspace.graphs.get(previous).leaveColumn,
    table,
    network: hasLabel ? { ...network, labelColumn: members.labelColumn } : network,
    report: {
      ...report,
      notes: [...warnings, ...report.notes],
      warnings: [...warnings, ...report.warnings],
    },
  };
}

/**
 * A graph's joined columns, for the vertices of a later one. Newcomers take their cells from the
 * spare rows, and those who have gone join the spare rows, in case they come back.
 * `earlier` gives the number that each of `ids` had.
 */
function carriedTable(
  { ids: earlierIds, table }: Members,
  ids: VertexIds,
  earlier: Int32Array,
): VertexColumn[] {
  const stays = new Uint8Array(earlierIds.length);
  for (const vertex of earlier) if (vertex !== GONE) stays[vertex] = 1;
  return table.map((column) => {
    const { name, cells: earlierCells, isOfRun } = column;
    const spare = SpareCells.of(column.spare);
    const cells = TextColumn.from(ids.length, (vertex) =>
      earlier[vertex] === GONE ? spare.take(idOf(ids, vertex)) : earlierCells.at(earlier[vertex]),
    );
    stays.forEach((doesStay, vertex) => {
      if (!doesStay) spare.add(idOf(earlierIds, vertex), earlierCells.at(vertex));
    });
    return { name, cells, spare: spare.toPairs(), isOfRun };
  });
}

/** The same for a graph that was read from a file. */
export function tableCarriedTo({ network, source }: NamedGraph, earlier: Members): VertexColumn[] {
  if (earlier.table.length === 0) return [];
  return carriedTable(
    earlier,
    network.ids,
    matchVertices(network.ids, finderIn(earlier.ids, source.recipe)),
  );
}
