/** The one place where a plan's lists and what members have said become a run. */
import type { ListPart } from '../../../src-shared/api/list-part';
import type { Barred, EarlierAnswers } from '../../../src-shared/api/runs';
import { isOptOut, KEPT_AS, USUAL_EARLIER_ANSWERS } from '../../../src-shared/campaign';
import { carriedPart } from '../../../src-shared/filters';
import type { CampaignPlan } from '../../../src-shared/options/settings';
import { distinctIdsOf } from '../../../src-shared/vertex-ids';
import { whoSaid } from '../consents/answers';
import { together, type Consents } from '../consents/consents';
import { poseProblem, type NamedGraph, type NamedProblem } from '../problem/named-problem';
import { countedIn } from '../problem/plan-lists';
import { eligibilityOf } from './eligibility';

export interface DerivedRun extends NamedProblem {
  barred: Barred;
  /** The do-not-contact list, with what the plan adds to it. */
  optOuts: ListPart[];
  /** On exclusions that may not do what was meant. */
  notes: string[];
}

export function deriveRun(
  named: NamedGraph,
  given: CampaignPlan,
  { answers, doNotContact }: Consents,
  { askDeclined, keepAccepted }: EarlierAnswers = USUAL_EARLIER_ANSWERS,
): DerivedRun {
  const { ids } = named.network;
  const accepted = keepAccepted ? whoSaid('accepted', answers) : [];
  const plan = {
    ...given,
    exclude: together(doNotContact, given.exclude),
    keep: [...given.keep, ...carriedPart(KEPT_AS.acceptedEarlier, distinctIdsOf(ids, accepted))],
  };
  const declined = whoSaid('declined', answers);
  const eligibility = eligibilityOf(named, plan, askDeclined ? [] : declined);
  const { exclusions, barred } = eligibility;
  // The run records whom each part barred. Everyone else whom it names is on the workspace's list alone.
  const exclude = plan.exclude.map((part, at): ListPart =>
    part.kind === 'ids'
      ? { kind: 'ids', source: part.source, ids: distinctIdsOf(ids, exclusions[at].vertices) }
      : { ...part, remembered: undefined },
  );
  const lists = { ...eligibility, counted: countedIn(named, plan) };
  return {
    ...poseProblem(named, { ...plan, exclude }, lists),
    barred: { ...barred, askedAgain: askDeclined ? declined.length : 0 },
    optOuts: plan.exclude.filter(isOptOut),
    notes: exclusions.flatMap(({ notes }) => notes),
  };
}
