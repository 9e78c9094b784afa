/** What a manager asks of a list, answered for the report's first page. */
import { countOf, formatEstimate, formatNumber, formatRough } from '../../../src-shared/amounts';
import type { Results } from '../../../src-shared/api';
import {
  describeAssumptions,
  expectedAt,
  formatRange,
  MILD_DOUBT,
  whenPlainGainHolds,
} from '../../../src-shared/assumptions';
import { isSettled } from '../../../src-shared/campaign';
import { describeAnswers, standingSentence } from '../../../src-shared/explanations';
import { keepingLines, type Keeping } from '../../../src-shared/kept';
import { detectableSentence, launchSentence, spendingSentence } from '../../../src-shared/launches';
import { objectiveOf } from '../../../src-shared/objective';
import { assumesLeaving, assumptionsOf } from '../../../src-shared/plan';
import { methodSentences, resultFacts } from '../../../src-shared/results';
import type { Solution } from '../../../src-shared/solution';
import { leadingGainAt } from '../../../src-shared/yardsticks';
import type { Threads } from '../../engine/basics/threads';
import type { MemberTable } from '../../formats/export/member-table';
import type { Question, Report } from '../../formats/export/write-report';
import { outlookOf } from '../insights/risk';
import { standingOf } from '../insights/standing';
import { progressOf, type Outreach } from '../launches/outreach';
import type { ExportSubject } from './subject';

/** As many as fit on the first page. */
const ANCHORS_NAMED = 10;

export function whomToAsk(
  subject: ExportSubject,
  { anchors }: Solution,
  { rows }: MemberTable,
): Report['whom'] {
  const { answers, outreach } = subject;
  const standing = answers && standingOf(subject, outreach?.members ?? anchors, answers);
  const partnered = rows.filter(({ fields }) => String(fields.partners) !== '').length;
  const rest = anchors.length > ANCHORS_NAMED ? ' The whole list follows this page.' : '';
  return {
    title: 'Whom to ask',
    answer: [
      `${countOf(anchors.length, 'member')}, in this order.${rest}`,
      ...(partnered > 0
        ? [`${formatNumber(partnered)} of them lift some members only with a partner on the list.`]
        : []),
      ...(standing
        ? [outreach ? `${describeAnswers(standing)}.` : standingSentence(standing, subject.plan)]
        : []),
    ],
    names: rows
      .slice(0, ANCHORS_NAMED)
      .map(({ fields: { id, label, answer } }) =>
        [label ?? id, answer && `(${String(answer)})`].filter(Boolean).join(' '),
      ),
  };
}

export function whatItCosts({ plan, outreach }: ExportSubject, solution: Solution): Question {
  if (outreach) {
    const spending = spendingSentence(outreach.launch, progressOf(outreach), plan.costColumn);
    return { title: 'What it costs', answer: [spending] };
  }
  const { anchors, cost } = solution;
  const gain = leadingGainAt(solution, anchors.length);
  const what = solution.expectation ? 'expected gain' : 'gain';
  const price =
    plan.costColumn === null
      ? `Asking ${countOf(anchors.length, 'member')}. No costs were given.`
      : `${formatNumber(cost)} in “${plan.costColumn}”, for ${countOf(anchors.length, 'member')}.`;
  const yields =
    plan.costColumn === null
      ? `Each brings ${formatEstimate(gain / cost)} in ${what}, on average.`
      : `That is ${formatEstimate(cost / gain)} for each unit of ${what}.`;
  return { title: 'What it costs', answer: [gain > 0 && cost > 0 ? `${price} ${yields}` : price] };
}

/** A list that assumed nothing is put to mild doubt, so that its promise does not stand alone. */
export async function whatToExpect(
  subject: ExportSubject,
  { anchors, gain, expectation }: Solution,
  threads: Threads,
): Promise<Question> {
  const { plan, answers } = subject;
  const assumptions = assumptionsOf(plan) ?? MILD_DOUBT;
  const { coreName, becoming } = objectiveOf(plan);
  const isAnswered = anchors.some((anchor) => isSettled(answers?.get(anchor)));
  const [expected, format] =
    expectation && !isAnswered
      ? [expectedAt(expectation, anchors.length), formatEstimate]
      : [
          await outlookOf({ problem: subject, anchors, answers }, assumptions, threads),
          formatRough,
        ];
  // Drift shrinks a core, and those whom a list then keeps in it can be more than it brings in today.
  const atBest = coreName === null && !assumesLeaving(plan) ? ' at best,' : '';
  return {
    title: 'What to expect',
    answer: [
      `A gain of ${formatNumber(gain)}${atBest} if ${whenPlainGainHolds(plan)}. ` +
        `${isAnswered ? 'Given the answers so far, and if' : 'If'} ${describeAssumptions(assumptions)}, ` +
        `expect ${format(expected.expectedGain)}: nine times in ten, ${formatRange(expected)}.`,
      `The gain is of members who ${becoming}${assumesLeaving(plan) ? ', against the same departures without the campaign' : ''}. It is no forecast of who will stay.`,
    ],
  };
}

export function howManyWeKeep({ plan }: ExportSubject, keeping: Keeping): Question {
  return { title: 'How many we keep', answer: keepingLines(keeping, plan.costColumn) };
}

/** Before a follow-up, how we will know. */
export function didItWork(
  { launch, design: { detectable } }: Outreach,
  results: Results | null,
): Question {
  if (!results) {
    const test = detectable
      ? detectableSentence(detectable)
      : 'So nothing will show what the campaign caused.';
    return { title: 'How we will know', answer: [launchSentence(launch), test] };
  }
  const facts = resultFacts(results).map(([title, fact]) => `${title}: ${fact}.`);
  return {
    title: 'Did it work?',
    answer: [launchSentence(launch), ...facts, methodSentences(results).join(' ')],
  };
}
