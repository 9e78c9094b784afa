import type { CampaignPlan, ListName, ListPart } from '../../src-shared/api/campaign-plan';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import { idOf } from '../../src-shared/vertex-ids';
import { poseProblem, type NamedProblem } from '../jobs/campaign/named-problem';
import { assumptionsOf } from './assumptions';
import { filterOf } from './conditions';
import type { AssumptionFlags, CampaignFlags, MatchFlags } from './flags';
import { columnName, readGraphFile, type GraphFile } from './graph-file';
import { readListPart, readVertices, type ListUse } from './lists';

export type FileProblem = NamedProblem & GraphFile;

/**
 * Reads the graph and all that the campaign flags name, and checks that they fit together. With
 * `assumed`, all who may be asked need a rate.
 */
export async function readProblem(
  path: string,
  flags: CampaignFlags,
  assumed: AssumptionFlags = {},
): Promise<FileProblem> {
  const defaults = { cost: flags.defaultCost, value: flags.defaultValue };
  for (const kind of ['cost', 'value'] as const) {
    if (flags[kind] === undefined && defaults[kind] !== undefined) {
      throw new InputError(`--default-${kind} fills the blanks of a column. Give --${kind} too.`);
    }
  }
  const file = await readGraphFile(path, flags);
  const { network } = file;
  const readParts = async (name: ListName, use: ListUse): Promise<ListPart[]> => {
    const parts: ListPart[] = [];
    for (const list of flags[name] ?? [])
      parts.push(await readListPart(list, file.members, flags, use));
    const conditions = flags[`${name}Where`] ?? [];
    return [...parts, ...conditions.map((condition) => filterOf(condition, network))];
  };
  const plan: CampaignPlan = {
    exclude: await readParts('exclude', 'exclude'),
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
  return { ...file, ...poseProblem(file, plan) };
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
