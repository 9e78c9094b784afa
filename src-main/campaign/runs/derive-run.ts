/** The one place where a plan's lists and what members have said become a run. */
import { difference } from 'es-toolkit';
import { andOthers } from '../../../src-shared/amounts';
import type { Barred, EarlierAnswers, ListPart } from '../../../src-shared/api';
import {
  isOptOut,
  KEPT_AS,
  listsTheErased,
  USUAL_EARLIER_ANSWERS,
  withoutSource,
} from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { carriedPart } from '../../../src-shared/filters';
import type { Vertex } from '../../../src-shared/graph';
import {
  distinctIdsOf,
  findVertex,
  idOf,
  membersIn,
  type Network,
} from '../../../src-shared/network';
import type { CampaignPlan } from '../../../src-shared/plan';
import { whoSaid } from '../consents/answers';
import { together, type Consents } from '../consents/consents';
import { OptOuts, type Exclusion } from '../consents/opt-outs';
import {
  poseProblem,
  type Lists,
  type NamedGraph,
  type NamedProblem,
} from '../problem/named-problem';
import { countedIn, membersOf, type Peeled } from '../problem/plan-lists';

export interface DerivedRun extends NamedProblem {
  barred: Barred;
  /** The do-not-contact list, with what the plan adds to it. */
  optOuts: ListPart[];
  /** On exclusions that may not do what was meant. */
  notes: string[];
}

/** `listed` are anchors whom the user has named. Being quiet does not bar them, or those who have accepted. */
export function deriveRun(
  named: NamedGraph,
  given: CampaignPlan,
  { answers, doNotContact, heldOut }: Consents,
  { askDeclined, keepAccepted }: EarlierAnswers = USUAL_EARLIER_ANSWERS,
  listed: readonly Vertex[] = [],
): DerivedRun {
  const { ids } = named.network;
  const accepted = keepAccepted ? whoSaid('accepted', answers) : [];
  const plan = {
    ...given,
    exclude: together(doNotContact, given.exclude),
    keep: [...given.keep, ...carriedPart(KEPT_AS.acceptedEarlier, distinctIdsOf(ids, accepted))],
  };
  const declined = whoSaid('declined', answers);
  const eligibility = eligibilityOf(named, plan, askDeclined ? [] : declined, heldOut);
  const { exclusions, barred } = eligibility;
  // The run records whom each part barred. Everyone else whom it names is on the workspace's list alone.
  const exclude = plan.exclude.map((part, at): ListPart =>
    part.kind === 'ids'
      ? { kind: 'ids', source: part.source, ids: distinctIdsOf(ids, exclusions[at].vertices) }
      : { ...part, remembered: undefined },
  );
  const exempt = [...listed, ...eligibility.keep, ...whoSaid('accepted', answers)];
  const { eligible, quiet } = withoutQuiet(named.network, plan, eligibility.eligible, exempt);
  const lists = { ...eligibility, eligible, counted: countedIn(named, plan) };
  return {
    ...poseProblem(named, { ...plan, exclude }, lists),
    barred: { ...barred, askedAgain: askDeclined ? declined.length : 0, quiet, measured: 0 },
    optOuts: plan.exclude.filter(isOptOut),
    notes: exclusions.flatMap(({ notes }) => notes),
  };
}

function withoutQuiet(
  { activity }: Network,
  { askQuiet }: CampaignPlan,
  before: Uint8Array | null,
  exempt: readonly Vertex[],
): { eligible: Uint8Array | null; quiet: number } {
  if (!activity || askQuiet) return { eligible: before, quiet: 0 };
  const isBarred = activity.quiet.map((isQuiet, vertex) => isQuiet & (before?.[vertex] ?? 1));
  for (const vertex of exempt) isBarred[vertex] = 0;
  const quiet = isBarred.reduce((count, one) => count + one, 0);
  const eligible = isBarred.map((one, vertex) => (before?.[vertex] ?? 1) - one);
  return { eligible: quiet > 0 ? eligible : before, quiet };
}

interface Eligibility extends Omit<Lists, 'counted'> {
  /** One for each part of the plan's exclude list. */
  exclusions: Exclusion[];
  barred: Omit<Barred, 'askedAgain' | 'quiet' | 'measured'>;
}

function eligibilityOf(
  peeled: Peeled,
  plan: CampaignPlan,
  declined: readonly Vertex[],
  heldOut: readonly Vertex[],
): Eligibility {
  const { only, exclude, decimalMark } = plan;
  const optOuts = new OptOuts(membersIn(peeled.network), decimalMark);
  const exclusions = exclude.map((part) =>
    isOptOut(part)
      ? optOuts.barredBy(part)
      : { vertices: membersOf(peeled, [part], decimalMark), notes: [] },
  );
  const excludedBy = (test: (part: ListPart) => boolean): Set<Vertex> =>
    new Set(exclusions.filter((_, at) => test(exclude[at])).flatMap(({ vertices }) => vertices));
  const [excluded, optedOut] = [excludedBy(() => true), excludedBy(isOptOut)];

  const wanted = keptOf(peeled, plan, new Set([...excluded, ...heldOut]));
  const saidNo = new Set([...declined, ...optedOut]);
  const notAsked = new Set([...saidNo, ...heldOut]);
  const keep = wanted.filter((vertex) => !notAsked.has(vertex));
  const recruited = membersOf(peeled, withoutSource(plan.keep, KEPT_AS.unanswered), decimalMark);

  const isOpen = only.length + exclude.length + notAsked.size === 0;
  const eligible = isOpen
    ? null
    : new Uint8Array(peeled.coreness.length).fill(+(only.length === 0));
  if (eligible) {
    for (const vertex of membersOf(peeled, only, decimalMark)) eligible[vertex] = 1;
    for (const vertex of [...excluded, ...notAsked]) eligible[vertex] = 0;
  }
  return {
    eligible,
    keep,
    unanswered: difference(keep, recruited),
    exclusions,
    erased: excludedBy(listsTheErased),
    barred: {
      declined: declined.length,
      optedOut: saidNo.size - declined.length,
      heldOut: notAsked.size - saidNo.size,
      noLongerKept: wanted.length - keep.length,
    },
  };
}

/** A do-not-contact list may well name people outside the graph; a list of recruits may not. */
function keptOf(peeled: Peeled, plan: CampaignPlan, excluded: ReadonlySet<Vertex>): Vertex[] {
  const { keep, decimalMark } = plan;
  const { ids } = peeled.network;
  const stranger = keep
    .flatMap((part) => (part.kind === 'ids' ? part.ids : []))
    .find((id) => findVertex(ids, id) === undefined);
  if (stranger !== undefined) {
    throw new InputError(`"${stranger}" is kept, but is not in the graph. Correct the keep list.`);
  }
  const stated = keep.filter((part) => part.kind === 'filter' || !part.isCarried);
  const both = membersOf(peeled, stated, decimalMark).filter((vertex) => excluded.has(vertex));
  if (both.length > 0) {
    throw new InputError(
      `"${idOf(ids, both[0])}" is both kept and excluded${andOthers(both.length)}. ` +
        "Take each off the keep list, or off the exclusions. Those include a workspace's do-not-contact list, and the holdout of an open campaign.",
    );
  }
  return membersOf(peeled, keep, decimalMark);
}
