/** All that members have said, and whom campaigns hold out, as a workspace has it. */
import type {
  Answer,
  GraphId,
  ListPart,
  MemberAnswer,
  RunId,
  Stance,
  Stances,
} from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { covers } from '../../../src-shared/filters';
import type { Vertex } from '../../../src-shared/graph';
import type { ImportOptions } from '../../../src-shared/imports';
import { columnLike, findVertex, idOf, type Members } from '../../../src-shared/network';
import type { Workspace } from '../../workspace/workspace';
import { storedMembers, type QueryContext } from '../stored/query-context';
import { answersIn, latestAnswers, latestAnswersOn, membersMeant, whoSaid } from './answers';
import { OptOuts } from './opt-outs';

export interface Consents {
  /** Of the members of one graph. */
  answers: ReadonlyMap<Vertex, Answer>;
  doNotContact: readonly ListPart[];
  /** By the campaigns that are open. */
  heldOut: readonly Vertex[];
}

export const NO_CONSENTS: Consents = { answers: new Map(), doNotContact: [], heldOut: [] };

export function consentsAmong(
  workspace: Workspace,
  members: Members,
  recipe: ImportOptions | null,
): Consents {
  return {
    answers: answersIn(latestAnswers(workspace.answers.all(), members, recipe)),
    doNotContact: doNotContactOf(workspace),
    heldOut: membersMeant(workspace.launches.members('held out'), members, recipe),
  };
}

export function consentsOn(context: QueryContext, graph: GraphId): Consents {
  const { workspace } = context;
  return consentsAmong(workspace, context.members(graph), workspace.graphs.get(graph).recipe);
}

/** The members of a graph who have that part in some open campaign. */
export function inOpenCampaigns(
  context: QueryContext,
  graph: GraphId,
  part: 'asked' | 'held out',
): Vertex[] {
  const { launches, graphs } = context.workspace;
  return membersMeant(launches.members(part), context.members(graph), graphs.get(graph).recipe);
}

/** Each with the campaign that reached them, if one did. */
export function contactsOn(context: QueryContext, graph: GraphId): Map<Vertex, RunId | null> {
  const ids = context.ids(graph);
  return new Map(
    context.workspace.contacts.ofGraph(graph).flatMap(({ id, launch }) => {
      const vertex = findVertex(ids, id);
      return vertex === undefined ? [] : [[vertex, launch] as const];
    }),
  );
}

/** Each filter has been put to the newest table with its column, whichever graph that belongs to. */
export function doNotContactOf(workspace: Workspace): ListPart[] {
  return workspace.doNotContact.entries().map(({ part }) => updated(part, workspace));
}

/** Stores whom the filters fit now, before a table is deleted or gives way to a newer one. */
export function rememberOptOuts(workspace: Workspace): void {
  for (const { part } of workspace.doNotContact.entries()) {
    if (part.kind === 'ids') continue;
    try {
      workspace.doNotContact.add([updated(part, workspace)]);
    } catch (error) {
      // A table that the filter cannot be put to is refused by every run, and has to be able to go.
      if (!(error instanceof InputError)) throw error;
    }
  }
}

function updated(part: ListPart, workspace: Workspace): ListPart {
  if (part.kind === 'ids') return part;
  const current = workspace.columns
    .all()
    .filter(({ origin, of_activity }) => origin !== 'replaced-table' && !of_activity);
  const newest = columnLike(part.column, current);
  return newest ? new OptOuts(storedMembers(workspace, newest.graph)).remembering(part) : part;
}

/** The stored parts and the given ones, each once. A filter that is given again keeps what it remembers. */
export function together(stored: readonly ListPart[], given: readonly ListPart[]): ListPart[] {
  const renewed = given.map((part) => {
    const same = stored.find((other) => covers(part, other));
    return same?.kind === 'filter' ? { ...part, remembered: same.remembered } : part;
  });
  return [...stored.filter((part) => !given.some((other) => covers(other, part))), ...renewed];
}

export function addToDoNotContact(
  workspace: Workspace,
  members: Members,
  parts: readonly ListPart[],
  allowUnmatched = false,
): void {
  const optOuts = new OptOuts(members);
  if (!allowUnmatched) for (const part of parts) optOuts.refuseUnmatched(part);
  const all = together(doNotContactOf(workspace), parts);
  workspace.doNotContact.add(all.map((part) => optOuts.remembering(part)));
}

export function optedOutAmong(members: Members, doNotContact: readonly ListPart[]): Vertex[] {
  const optOuts = new OptOuts(members);
  return doNotContact.flatMap((part) => optOuts.barredBy(part).vertices);
}

/** Those who have declined, are on the do-not-contact list, or are held out. */
export function whoIsNotAsked(members: Members, consents: Consents): Set<Vertex> {
  const { answers, doNotContact, heldOut } = consents;
  return new Set([
    ...whoSaid('declined', answers),
    ...optedOutAmong(members, doNotContact),
    ...heldOut,
  ]);
}

/** What the members of the run's graph have said by now, on this run or any other. */
export function stancesOf(context: QueryContext, run: RunId): Stances {
  const { workspace } = context;
  const { graph, barred, createdAt } = workspace.runs.summary(run);
  const stances = new Map<Vertex, Stance>();
  for (const vertex of contactsOn(context, graph).keys()) stances.set(vertex, 'contacted');
  for (const [vertex, { answer, date }] of latestAnswersOn(context, graph)) {
    const isAskedAgain = answer === 'declined' && Boolean(barred?.askedAgain) && date < createdAt;
    if (answer && !isAskedAgain) stances.set(vertex, answer);
  }
  const optedOut = optedOutAmong(context.members(graph), doNotContactOf(workspace));
  const { eligible, keep } = context.inputs(run).campaign;
  for (const vertex of optedOut) {
    // One who is quiet can still be put on a list by hand.
    const couldBeChosen =
      eligible?.[vertex] !== 0 ||
      keep.includes(vertex) ||
      context.background(graph).activity?.quiet[vertex];
    if (couldBeChosen && stances.get(vertex) !== 'declined') stances.set(vertex, 'opted out');
  }
  for (const vertex of inOpenCampaigns(context, graph, 'held out')) stances.set(vertex, 'held out');
  return stances;
}

export function stancesById(context: QueryContext, run: RunId): MemberAnswer[] {
  const ids = context.ids(context.workspace.runs.summary(run).graph);
  return [...stancesOf(context, run)]
    .sort(([a], [b]) => a - b)
    .map(([vertex, answer]) => ({ id: idOf(ids, vertex), answer }));
}
