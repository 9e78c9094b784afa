/** What a manager asks of a list, answered for the report's first page. */
import { USUAL_AHEAD } from '../../../src-shared/activity';
import { countOf, formatChance, inTwoDigits } from '../../../src-shared/amounts';
import type { Results, RuleList } from '../../../src-shared/api';
import { barredSentence } from '../../../src-shared/campaign';
import type { Headline } from '../../../src-shared/headline';
import {
  leavingAnchorsSentence,
  priceSentence,
  WHAT_KEEPING_RESTS_ON,
  type Keeping,
} from '../../../src-shared/kept';
import {
  detectableSentence,
  launchSentence,
  spendingSentence,
  USUAL_HOLDOUT,
} from '../../../src-shared/launches';
import { formatCost } from '../../../src-shared/money';
import { objectiveOf } from '../../../src-shared/objective';
import { methodSentences, resultFacts } from '../../../src-shared/results';
import { againstRuleSentence } from '../../../src-shared/rules';
import type { Solution } from '../../../src-shared/solution';
import type { MemberTable } from '../../formats/export/member-table';
import type { Question } from '../../formats/export/write-report';
import { likelyLiftAmong } from '../launches/design';
import { progressOf } from '../launches/outreach';
import type { ExportSubject } from './subject';

/** As many as fit on the first page. */
const ANCHORS_NAMED = 5;

export function theDecision({ run, outreach }: ExportSubject, { rows }: MemberTable): Question {
  const asking = outreach
    ? [launchSentence(outreach.launch)]
    : ['Ask the members on the list to stay.', barredSentence(run?.barred ?? null)];
  const first = rows.length > ANCHORS_NAMED ? ' These come first:' : '';
  return {
    title: 'The decision',
    answer: [asking.filter(Boolean).join(' '), `The list follows this page.${first}`],
    names: rows
      .slice(0, ANCHORS_NAMED)
      .map(({ fields: { id, label, answer } }) =>
        [label ?? id, answer && `(${String(answer)})`].filter(Boolean).join(' '),
      ),
  };
}

export function theCost(
  { plan, outreach }: ExportSubject,
  { anchors, cost }: Solution,
  keeping: Keeping | null,
): Question {
  const planned =
    plan.costColumn === null || anchors.length === 0
      ? 'The cost is counted in calls, one for each member who is asked.'
      : `Asking one member costs ${formatCost(cost / anchors.length, plan)} on average, whatever they answer.`;
  const answer = [
    outreach ? spendingSentence(outreach.launch, progressOf(outreach), plan) : planned,
    keeping && priceSentence(keeping, plan),
  ];
  return { title: 'The cost', answer: answer.filter((sentence) => sentence !== null) };
}

export function besideTheRule(
  { plan }: ExportSubject,
  solution: Solution,
  rule: RuleList,
  { keeping, standing }: Headline,
): Question {
  const when = standing ? ' Neither figure counts the answers so far.' : '';
  const caveat = keeping
    ? `${leavingAnchorsSentence(keeping)} ${WHAT_KEEPING_RESTS_ON}`
    : `The gain is of members who ${objectiveOf(plan).becoming}. It is no forecast of who will stay.`;
  return {
    title: 'Beside a simple rule',
    answer: [againstRuleSentence(solution, rule, plan) + when, caveat],
  };
}

export function howWeWillKnow(subject: ExportSubject, { anchors }: Solution): Question {
  const { outreach, network } = subject;
  const months = countOf(network.activity?.summary.ahead ?? USUAL_AHEAD, 'month');
  const test = `After ${months}, a new log shows whether more stayed among the asked than among the held out.`;
  const title = 'How we will know';
  if (outreach) {
    const { detectable } = outreach.design;
    const unknowable = 'Nobody is held out, so nothing will show what the campaign caused.';
    return { title, answer: detectable ? [test, detectableSentence(detectable)] : [unknowable] };
  }
  const { anchorsNeeded } = likelyLiftAmong(subject, anchors, USUAL_HOLDOUT);
  const size =
    anchors.length < anchorsNeeded
      ? `This list is too short to count on showing a likely effect. That takes about ${inTwoDigits(anchorsNeeded)} anchors.`
      : 'This list is long enough to show a likely effect.';
  const holdout = `At the launch, ${formatChance(USUAL_HOLDOUT)} of the list is held out at random, and is not asked.`;
  return { title, answer: [`${holdout} ${test}`, ...(anchors.length > 0 ? [size] : [])] };
}

export function didItWork(results: Results): Question[] {
  return [
    {
      title: 'Did it work?',
      answer: resultFacts(results).map(([title, fact]) => `${title}: ${fact}.`),
    },
    { title: 'How we know', answer: [methodSentences(results).join(' ')] },
  ];
}
