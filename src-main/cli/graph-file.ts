import { countOf, someOf } from '../../src-shared/amounts';
import { InputError } from '../../src-shared/errors';
import type { ImportOptions, ImportReport, JoinReport } from '../../src-shared/imports';
import { membersIn, withTable, type Members, type Network } from '../../src-shared/network';
import type { OneOrMore } from '../../src-shared/options/option';
import { describeRows } from '../../src-shared/recipe';
import { readWithActivity } from '../campaign/activity';
import type { NamedGraph } from '../campaign/problem/named-problem';
import { finish } from '../engine/basics/work';
import { plainPeel } from '../engine/cores/peel';
import { fileNameOf } from '../formats/bytes/file';
import type { ReadNetwork } from '../formats/read-network';
import type { FileFlags, StoredRecipeFlags } from './flags';
import { columnName } from './plan-flags';
import { note } from './terminal/output';
import { showProgress } from './terminal/progress-bar';
import { allThreads } from './threads';

/** Its network has the tables joined and the label chosen. */
export interface GraphFile extends NamedGraph {
  /** With the file's own columns alone. */
  imported: Network;
  members: Members;
  files: string[];
}

export async function readGraphFile(
  path: OneOrMore,
  flags: FileFlags & { workspace?: string },
): Promise<GraphFile> {
  const isForCampaigns = flags.workspace !== undefined;
  const control = { onProgress: showProgress, threads: allThreads(), isForCampaigns };
  return asGraphFile(path, await readWithActivity(path, flags, control), flags);
}

/** Tells the user how the file was read, and joins the tables. */
export async function asGraphFile(
  path: OneOrMore,
  { network: read, report, recipe, files }: ReadNetwork,
  flags: FileFlags,
): Promise<GraphFile> {
  noteReport(report);
  const { widened, members } = await joinTables(read, flags);
  const imported = { ...widened, ids: members.ids, columns: members.fileColumns };
  const joined = withTable(imported, members.table);
  const labelColumn =
    flags.label === undefined ? members.labelColumn : columnName(joined, flags.label);
  return {
    source: { name: fileNameOf(path), synthetic: false, report, recipe },
    imported,
    files,
    members: { ...members, labelColumn },
    network: { ...joined, labelColumn },
    coreness: finish(plainPeel(widened.graph), () => showProgress('Finding the cores', null))
      .coreness,
  };
}

function noteReport({ notes, skipped, skippedRows, rows }: ImportReport): void {
  notes.forEach(note);
  if (skippedRows > 0) {
    const examples = skipped.map(({ line, reason }) => `line ${line} (${reason})`);
    note(`Skipped ${countOf(skippedRows, 'row')}: ${someOf(examples, skippedRows)}.`);
  }
  if (rows) note(describeRows(rows));
}

async function joinTables(
  network: Network,
  flags: FileFlags,
): Promise<{ widened: Network; members: Members }> {
  const { vertices: paths = [], matchBy, mergeAlike, keepAlike, addMembers } = flags;
  if (addMembers && paths.length === 0)
    throw new InputError('--add-members needs a table. Give --vertices too.');
  let widened = network;
  let members = membersIn(network);
  for (const [index, path] of paths.entries()) {
    const { readVertexTable } = await import('../campaign/members/read-vertex-table');
    // A flag that is given once for each table goes with them in turn.
    const own = (values: string[] = []): string | undefined =>
      values.at(values.length === paths.length ? index : -1);
    const join = await readVertexTable(path, members, {
      matchBy,
      mergeAlike,
      keepAlike,
      addMembers,
      idColumn: own(flags.idColumn),
      sheet: own(flags.verticesSheet),
      encoding: flags.verticesEncoding,
      delimiter: flags.verticesDelimiter,
      header: flags.verticesHeader,
    });
    reportJoin(path, join.report);
    members = join.members;
    if (!join.earlier) continue;
    const { widen } = await import('../campaign/members/more-members');
    widened = { ...widened, ...widen(widened, join.earlier) };
  }
  return { widened, members };
}

function reportJoin(path: string, report: JoinReport): void {
  const { addedMembers, unmatchedRows, unmatchedIds, verticesWithoutRow, notes } = report;
  notes.forEach(note);
  if (addedMembers > 0) note(`${path} added ${countOf(addedMembers, 'member')} with no tie.`);
  if (unmatchedRows > 0) {
    const examples = someOf(unmatchedIds, unmatchedRows);
    note(
      `${path} has ${countOf(unmatchedRows, 'row')} whose id is not in the graph: ${examples}. To add them, use --add-members.`,
    );
  }
  if (verticesWithoutRow > 0) {
    note(`${path} has no row for ${countOf(verticesWithoutRow, 'member')}.`);
  }
}

/** Reads a later file by a graph's recipe. A refusal may name flags that the user never typed, so it says where they came from. */
export async function byStoredRecipe<Result>(
  stored: ImportOptions | null,
  flags: StoredRecipeFlags,
  read: (recipe: ImportOptions | null) => Promise<Result>,
): Promise<Result> {
  if (stored === null && flags.recipe)
    note('The graph was stored without its recipe, so the file is read by these flags alone.');
  const recipe = flags.recipe ? stored : null;
  try {
    return await read(recipe);
  } catch (error) {
    if (!(error instanceof InputError) || Object.keys(recipe ?? {}).length === 0) throw error;
    throw new InputError(
      `${error.message} The graph's recipe was used, which --no-recipe leaves aside.`,
    );
  }
}
