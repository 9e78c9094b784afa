/** A run on a graph that is not stored yet, under what its members have said. */
import { statSync } from 'node:fs';
import { isOptOut } from '../../src-shared/campaign';
import type { Vertex } from '../../src-shared/graph';
import type { CampaignPlan } from '../../src-shared/plan';
import { consentsAmong, NO_CONSENTS, together, type Consents } from '../campaign/consents/consents';
import { OptOuts } from '../campaign/consents/opt-outs';
import { deriveRun, type DerivedRun } from '../campaign/runs/derive-run';
import type { UnmatchedFlags } from './flags';
import type { GraphFile } from './graph-file';
import { note } from './terminal/output';

export interface ConsentFlags extends UnmatchedFlags {
  workspace?: string;
  askDeclined?: boolean;
  /** For lists that are chosen on past months, before any answer was given. */
  isPast?: boolean;
}

export async function deriveFromFile(
  file: GraphFile,
  plan: CampaignPlan,
  flags: ConsentFlags,
  listed: readonly Vertex[],
): Promise<DerivedRun> {
  const optOuts = new OptOuts(file.members, plan.decimalMark);
  if (!flags.allowUnmatched)
    for (const part of plan.exclude.filter(isOptOut)) optOuts.refuseUnmatched(part);

  const consents = await consentsFor(file, flags.workspace);
  // This command's tables are newer than any in the workspace.
  const exclude = together(consents.doNotContact, plan.exclude).map((part) =>
    isOptOut(part) ? optOuts.remembering(part) : part,
  );
  const earlier = { keepAccepted: false, askDeclined: flags.askDeclined ?? false };
  const derived = deriveRun(
    file,
    { ...plan, exclude },
    flags.isPast ? NO_CONSENTS : { ...consents, doNotContact: [] },
    earlier,
    listed,
  );
  derived.notes.forEach(note);
  return derived;
}

async function consentsFor(file: GraphFile, workspace?: string): Promise<Consents> {
  // A blank file is about to become a workspace.
  if (workspace === undefined || !statSync(workspace, { throwIfNoEntry: false })?.size)
    return NO_CONSENTS;
  const { withWorkspace } = await import('./with-workspace');
  return withWorkspace(
    workspace,
    (opened) => consentsAmong(opened, file.members, file.source.recipe),
    { create: true },
  );
}
