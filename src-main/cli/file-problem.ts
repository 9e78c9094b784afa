import { basename } from 'node:path';
import type { CampaignPlan, ListPart } from '../../src-shared/api/campaign-plan';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import { idOf } from '../../src-shared/vertex-ids';
import { poseProblem, type NamedProblem } from '../jobs/campaign/named-problem';
import { assumptionsOf } from './assumptions';
import type { AssumptionFlags, CampaignFlags } from './flags';
import { columnName, readGraphFile, type GraphFile } from './graph-file';
import { readVertices } from './lists';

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
  const file = await readGraphFile(path, flags);
  const { network } = file;
  const readParts = async (paths: string[] = [], strangers?: 'ignore'): Promise<ListPart[]> => {
    const parts: ListPart[] = [];
    for (const list of paths) {
      const vertices = await readVertices(list, network.ids, strangers);
      const ids = vertices.map((vertex) => idOf(network.ids, vertex));
      parts.push({ kind: 'ids', source: basename(list), ids });
    }
    return parts;
  };
  const plan: CampaignPlan = {
    exclude: await readParts(flags.exclude, 'ignore'),
    only: await readParts(flags.only, 'ignore'),
    keep: await readParts(flags.keep),
    costColumn: flags.cost === undefined ? null : columnName(network, flags.cost),
    valueColumn: flags.value === undefined ? null : columnName(network, flags.value),
    decimalMark: flags.decimalMark ?? null,
    assumptions: assumptionsOf(assumed, network),
  };
  return { ...file, ...poseProblem(file, plan) };
}

/** A given list under the campaign: the kept come first, and nobody may be barred. */
export async function readAnchors(
  path: string,
  { network, campaign }: NamedProblem,
): Promise<Vertex[]> {
  const kept = new Set(campaign.keep);
  const listed = await readVertices(path, network.ids);
  const barred = listed.find((anchor) => campaign.eligible?.[anchor] === 0 && !kept.has(anchor));
  if (barred !== undefined) {
    throw new InputError(
      `"${idOf(network.ids, barred)}" is an anchor in ${path}, but --exclude or --only bars it. ` +
        'Take it off one of the lists.',
    );
  }
  return [...new Set([...kept, ...listed])];
}
