import type { CampaignPlan, ListName, ListPart } from '../../src-shared/api/campaign-plan';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import type { OneOrMore } from '../../src-shared/imports';
import { idOf } from '../../src-shared/vertex-ids';
import { NoSuchEntry } from '../formats/basics/messages';
import type { DerivedRun } from '../campaign/runs/derive-run';
import { NO_LISTS, poseProblem, type NamedProblem } from '../campaign/problem/named-problem';
import { assumptionsOf } from './assumptions';
import { filterOf } from './conditions';
import type { ConsentFlags } from './file-consents';
import type { AssumptionFlags, CampaignFlags, MatchFlags } from './flags';
import { columnName, readGraphFile, type GraphFile } from './graph-file';
import { readListPart, readVertices, type ListUse } from './lists';
import { inputsOf } from './out-file';

export type FileProblem = NamedProblem & Partial<DerivedRun> & GraphFile;

export type ProblemFlags = CampaignFlags & ConsentFlags;

/**
 * Reads the graph and all that the campaign flags name, and checks that they fit together. With
 * `assumed`, all who may be asked need a rate.
 */
export async function readProblem(
  path: OneOrMore,
  flags: ProblemFlags,
  assumed: AssumptionFlags = {},
): Promise<FileProblem> {
  const defaults = { cost: flags.defaultCost, value: flags.defaultValue };
  for (const kind of ['cost', 'value'] as const) {
    if (flags[kind] === undefined && defaults[kind] !== undefined) {
      throw new InputError(`--default-${kind} fills the blanks of a column. Give --${kind} too.`);
    }
  }
  // The order of day and month may be meant for a filter on members alone.
  const hasFilters =
    (flags.excludeWhere ?? flags.onlyWhere ?? flags.keepWhere ?? flags.countWhere) !== undefined;
  const hasDatedRows = (flags.timeColumn ?? flags.where) !== undefined;
  const dateOrder = hasFilters && !hasDatedRows ? undefined : flags.dateOrder;
  const file = await readGraphFile(path, { ...flags, dateOrder }).catch((error: unknown) => {
    // One --entry serves the graph and the lists, so it may be meant for a list's archive.
    const lacksEntry = error instanceof InputError && error.cause instanceof NoSuchEntry;
    if (!lacksEntry || !inputsOf(flags).some((list) => /\.zip$/i.test(list))) throw error;
    return readGraphFile(path, { ...flags, dateOrder, entry: undefined });
  });
  const { network } = file;
  const readParts = async (name: ListName, use: ListUse): Promise<ListPart[]> => {
    const parts: ListPart[] = [];
    for (const list of flags[name] ?? [])
      parts.push(await readListPart(list, file.members, flags, use));
    const conditions = flags[`${name}Where`] ?? [];
    return [...parts, ...conditions.map((condition) => filterOf(condition, network, flags))];
  };
  const plan: CampaignPlan = {
    exclude: await readParts('exclude', 'exclusion'),
    only: await readParts('only', 'only'),
    keep: await readParts('keep', 'anchors'),
    count: await readParts('count', 'only'),
    costColumn: flags.cost === undefined ? null : columnName(network, flags.cost),
    valueColumn: flags.value === undefined ? null : columnName(network, flags.value),
    core: flags.core ?? null,
    defaultCost: flags.defaultCost,
    defaultValue: flags.defaultValue,
    decimalMark: flags.decimalMark ?? null,
    assumptions: assumptionsOf(assumed, network),
  };
  const { exclude, only, keep, count } = plan;
  // Lists and filters need the libraries for dates and phone numbers, which take 35 ms to load.
  if (flags.workspace === undefined && [exclude, only, keep, count].flat().length === 0)
    return { ...file, ...poseProblem(file, plan, NO_LISTS) };
  const { deriveFromFile } = await import('./file-consents');
  return { ...file, ...(await deriveFromFile(file, plan, flags)) };
}

/** A given list under the campaign: the kept come first, and nobody may be barred. */
export async function readAnchors(
  path: string,
  { network, members, campaign }: FileProblem,
  flags: MatchFlags,
): Promise<Vertex[]> {
  const kept = new Set(campaign.keep);
  const listed = await readVertices(path, members, flags);
  const barred = listed.find((anchor) => campaign.eligible?.[anchor] === 0 && !kept.has(anchor));
  if (barred !== undefined) {
    throw new InputError(
      `"${idOf(network.ids, barred)}" is an anchor in ${path}, but --exclude or --only bars it. ` +
        'Take it off one of the lists.',
    );
  }
  return [...new Set([...kept, ...listed])];
}
