import { statSync } from 'node:fs';
import type { CampaignPlan, ListName, ListPart } from '../../src-shared/api/campaign-plan';
import { isOptOut } from '../../src-shared/campaign';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import { idOf } from '../../src-shared/vertex-ids';
import { deriveRun, type DerivedRun } from '../jobs/campaign/derive-run';
import { consentsAmong, together, type Consents } from '../jobs/consents/consents';
import { OptOuts } from '../jobs/consents/opt-outs';
import { assumptionsOf } from './assumptions';
import { filterOf } from './conditions';
import type { AssumptionFlags, CampaignFlags, MatchFlags } from './flags';
import { columnName, readGraphFile, type GraphFile } from './graph-file';
import { readListPart, readVertices, type ListUse } from './lists';
import { note } from './terminal/output';

export type FileProblem = DerivedRun & GraphFile;

export interface ProblemFlags extends CampaignFlags {
  workspace?: string;
  askDeclined?: boolean;
}

/**
 * Reads the graph and all that the campaign flags name, and checks that they fit together. With
 * `assumed`, all who may be asked need a rate.
 */
export async function readProblem(
  path: string,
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
  const file = await readGraphFile(path, { ...flags, dateOrder });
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
  const optOuts = new OptOuts(file.members, plan.decimalMark);
  if (!flags.allowUnmatched)
    for (const part of plan.exclude.filter(isOptOut)) optOuts.refuseUnmatched(part);

  const { answers, doNotContact } = await consentsFor(file, flags.workspace);
  // This command's tables are newer than any in the workspace.
  const exclude = together(doNotContact, plan.exclude).map((part) =>
    isOptOut(part) ? optOuts.remembering(part) : part,
  );
  const earlier = { keepAccepted: false, askDeclined: flags.askDeclined ?? false };
  const derived = deriveRun(file, { ...plan, exclude }, { answers, doNotContact: [] }, earlier);
  derived.notes.forEach(note);
  return { ...file, ...derived };
}

async function consentsFor(file: GraphFile, workspace?: string): Promise<Consents> {
  // A blank file is about to become a workspace.
  if (workspace === undefined || !statSync(workspace, { throwIfNoEntry: false })?.size)
    return { answers: new Map(), doNotContact: [] };
  const { withWorkspace } = await import('./with-workspace');
  return withWorkspace(
    workspace,
    (opened) => consentsAmong(opened, file.members, file.source.recipe),
    { create: true },
  );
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
