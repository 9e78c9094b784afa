import type { ListPart } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import type { ImportOptions } from '../../src-shared/imports';
import { idOf } from '../../src-shared/network';
import type { OneOrMore } from '../../src-shared/options/option';
import { assumingLeavingAlone, isSet, LIST_NAMES, type ListName } from '../../src-shared/plan';
import { recipeOf } from '../../src-shared/recipe';
import {
  NO_LISTS,
  poseProblem,
  type NamedProblem,
  type PosedList,
} from '../campaign/problem/named-problem';
import type { DerivedRun } from '../campaign/runs/derive-run';
import { NoSuchEntry } from '../formats/basics/messages';
import type { ConsentFlags } from './file-consents';
import type { CampaignFlags } from './flags';
import { readGraphFile, type GraphFile } from './graph-file';
import { filterOf, readListPart, readVertices, type ListUse } from './lists';
import { inputsOf } from './out-file';
import { planOf, refuseIdleSettings } from './plan-flags';

export type FileProblem = NamedProblem & Partial<DerivedRun> & GraphFile;

export type ProblemFlags = CampaignFlags & ConsentFlags;

const LIST_USES: Partial<Record<ListName, ListUse>> = { exclude: 'exclusion', keep: 'anchors' };

/** Reads the graph and all that the campaign flags name, and checks that they fit together. */
export async function readProblem(path: OneOrMore, flags: ProblemFlags): Promise<FileProblem> {
  return problemOn(await readFileFor(path, flags), flags);
}

function readFileFor(path: OneOrMore, flags: ProblemFlags): Promise<GraphFile> {
  refuseIdleSettings(flags);
  return readByFlags(flags, (recipe) => readGraphFile(path, { ...flags, ...recipe }));
}

/** Gives `read` the recipe without what the flags may mean for the lists alone. */
export function readByFlags<Result>(
  flags: ProblemFlags,
  read: (recipe: ImportOptions) => Promise<Result>,
): Promise<Result> {
  // The order of day and month may be meant for a filter on members.
  const hasFilters = LIST_NAMES.some((name) => flags[`${name}Where`]);
  const hasDatedRows = (flags.timeColumn ?? flags.where ?? flags.until) !== undefined;
  const recipe = {
    ...recipeOf(flags),
    dateOrder: hasFilters && !hasDatedRows ? undefined : flags.dateOrder,
  };
  return read(recipe).catch((error: unknown) => {
    // One --entry serves the graph and the lists, so it may be meant for a list's archive.
    const lacksEntry = error instanceof InputError && error.cause instanceof NoSuchEntry;
    if (!lacksEntry || !inputsOf(flags).some((list) => /\.zip$/i.test(list))) throw error;
    return read({ ...recipe, entry: undefined });
  });
}

export async function problemOn(
  file: GraphFile,
  flags: ProblemFlags,
  listed: readonly Vertex[] = [],
): Promise<FileProblem> {
  const { network } = file;
  const plan = planOf(flags, network);
  for (const name of LIST_NAMES) {
    const parts: ListPart[] = [];
    for (const list of flags[name] ?? [])
      parts.push(await readListPart(list, file.members, flags, LIST_USES[name] ?? 'only'));
    const conditions = flags[`${name}Where`] ?? [];
    plan[name] = [...parts, ...conditions.map((condition) => filterOf(condition, network, flags))];
  }
  // Lists and filters need the libraries for dates and phone numbers, which take 35 ms to load.
  const hasLists = LIST_NAMES.some((name) => isSet(plan[name]));
  if (flags.workspace === undefined && !hasLists && !network.activity)
    return { ...file, ...poseProblem(file, plan, NO_LISTS) };
  const { deriveFromFile } = await import('./file-consents');
  return { ...file, ...(await deriveFromFile(file, plan, flags, listed)) };
}

/**
 * A given list under the campaign: the kept come first, and nobody may be barred. Of the assumptions it has
 * only who leaves, since only the anchors will need a rate.
 */
export async function readGivenList(
  graphFile: string,
  path: string,
  flags: ProblemFlags,
): Promise<PosedList> {
  const certain = assumingLeavingAlone(flags);
  const file = await readFileFor(graphFile, certain);
  const listed = await readVertices(path, file.members, flags);
  const problem = await problemOn(file, certain, listed);
  const { network, campaign } = problem;
  const kept = new Set(campaign.keep);
  const barred = listed.find((anchor) => campaign.eligible?.[anchor] === 0 && !kept.has(anchor));
  if (barred !== undefined) {
    throw new InputError(
      `"${idOf(network.ids, barred)}" is an anchor in ${path}, but --exclude or --only bars it. ` +
        'Take it off one of the lists.',
    );
  }
  return { problem, anchors: [...new Set([...kept, ...listed])] };
}
