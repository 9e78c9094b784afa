import { countOf, formatNumber } from '../../../src-shared/amounts';
import type { Results, Yardstick } from '../../../src-shared/api';
import { expectedAt, MILD_DOUBT } from '../../../src-shared/assumptions';
import { isSettled } from '../../../src-shared/campaign';
import {
  figuresOf,
  headlineSentence,
  type Figure,
  type Headline,
} from '../../../src-shared/headline';
import { formatShare } from '../../../src-shared/leaving';
import { objectiveOf } from '../../../src-shared/objective';
import { assumptionsOf } from '../../../src-shared/plan';
import {
  formatInterval,
  formatLift,
  liftsOf,
  partsOf,
  verdictOf,
} from '../../../src-shared/results';
import { ruleWords } from '../../../src-shared/rules';
import type { Solution } from '../../../src-shared/solution';
import type { MemberTable } from '../../formats/export/member-table';
import type { Curve } from '../../formats/export/report-chart';
import type { Report } from '../../formats/export/write-report';
import { keepingOf } from '../insights/kept';
import { outlookOf } from '../insights/risk';
import { standingOf } from '../insights/standing';
import { bestRuleOf } from '../insights/yardsticks';
import { resultsOf } from '../launches/results';
import type { Machine } from '../problem/machine';
import { detailsOf } from './report-details';
import { besideTheRule, didItWork, howWeWillKnow, theCost, theDecision } from './report-questions';
import type { ExportSubject } from './subject';

/** `solution` scores the subject's anchors, or a prefix of them, and `table` lists those. */
export async function reportOf(
  subject: ExportSubject,
  solution: Solution,
  table: MemberTable,
  machine: Machine,
): Promise<Report> {
  const { campaign, plan, source, outreach } = subject;
  const rule = await bestRuleOf(subject, solution.cost, machine);
  const results = outreach?.staying ? resultsOf(outreach, outreach.staying) : null;
  const decision = theDecision(subject, table);

  async function outlook(): Promise<Pick<Report, 'figures' | 'sentence' | 'questions'>> {
    const headline = await headlineOf(subject, solution, machine);
    return {
      figures: figuresOf(headline),
      sentence: headlineSentence(headline),
      questions: [
        decision,
        theCost(subject, solution, headline.keeping),
        besideTheRule(subject, solution, rule, headline),
        howWeWillKnow(subject, solution),
      ],
    };
  }

  return {
    title: outreach?.launch.name ?? `Whom to ask in ${source.name}`,
    date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
    ...(results
      ? {
          figures: resultFigures(results),
          sentence: verdictOf(results),
          questions: [...didItWork(results), decision, theCost(subject, solution, null)],
        }
      : await outlook()),
    notes: notesOf(subject, solution.anchors.length),
    curve: {
      xTitle: campaign.costs ? 'Cost' : 'Members asked',
      xCurrency: plan.costCurrency,
      yTitle: solution.expectation ? 'Expected gain and its range' : 'Gain',
      points: pointsOf(solution),
      reference: {
        title: ruleWords(rule.rule, plan).title,
        points: pointsOf(rule).map(({ x, y }) => ({ x, y })),
      },
    },
    glossary: objectiveOf(plan).glossary,
    anchors: { ...table, layout: layoutOf(table, solution, plan.costColumn) },
    details: detailsOf(subject),
  };
}

/** A list that assumed nothing is put to mild doubt, so that its promise does not stand alone. */
async function headlineOf(
  subject: ExportSubject,
  solution: Solution,
  machine: Machine,
): Promise<Headline> {
  const { plan, answers, run, outreach } = subject;
  const { anchors, expectation } = solution;
  const list = { problem: subject, anchors, answers };
  const isAnswered = anchors.some((anchor) => isSettled(answers?.get(anchor)));
  return {
    plan,
    run,
    size: anchors.length,
    totals: solution,
    standing: (answers && standingOf(subject, outreach?.members ?? anchors, answers)) ?? null,
    expected:
      expectation && !isAnswered
        ? expectedAt(expectation, anchors.length)
        : await outlookOf(list, assumptionsOf(plan) ?? MILD_DOUBT, machine),
    keeping: await keepingOf(list),
  };
}

/** Few enough to fit the page: who, why, the figure that they were chosen by, and the table's chosen columns. */
function layoutOf(
  { columns }: MemberTable,
  { expectation }: Solution,
  costColumn: string | null,
): MemberTable['layout'] {
  const worth = expectation ? 'expectedGainAdded' : 'gainAdded';
  const cost = costColumn === null ? [] : ['anchorCost'];
  const others = [...columns.keys()].filter((at) => columns[at] !== costColumn);
  return ['rank', 'id', 'label', 'reason', worth, ...cost, 'answer', ...others];
}

function resultFigures(results: Results): Figure[] {
  return [
    ...partsOf(results)
      .slice(0, 2)
      .map(([title, { members, stayed }]) => ({
        title,
        value: formatShare(stayed / members),
        unit: 'stayed',
        note: `${formatNumber(stayed)} of ${countOf(members, 'member')}`,
      })),
    ...liftsOf(results).map(([title, lift]) => ({
      title,
      value: formatLift(lift),
      unit: '',
      note: `Likely ${formatInterval(lift)}`,
    })),
  ];
}

function pointsOf({ curve, costCurve, expectation }: Yardstick): Curve['points'] {
  return curve.map((y, index) => ({
    x: costCurve[index],
    y: expectation?.expectedCurve[index] ?? y,
    ...(expectation && { range: [expectation.lowCurve[index], expectation.highCurve[index]] }),
  }));
}

function notesOf(
  { source, anchors, whatIf, outreach, run }: ExportSubject,
  size: number,
): string[] {
  return [
    source.synthetic && 'This network is synthetic: its members are generated, not real people.',
    size < anchors.length && `This is the start of a list of ${countOf(anchors.length, 'anchor')}.`,
    whatIf && `This list, "${whatIf}", was edited by hand from one that the run found.`,
    !outreach &&
      run &&
      run.status !== 'finished' &&
      `The run has not finished: it is ${run.status}.`,
  ].filter((note): note is string => Boolean(note));
}
