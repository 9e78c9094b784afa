import { union, without } from 'es-toolkit';
import { countOf, formatDuration, formatEstimate, formatNumber } from '../../../src-shared/amounts';
import type { Results, Yardstick } from '../../../src-shared/api';
import { expectedAt, formatRange, plainGainTitle } from '../../../src-shared/assumptions';
import { barredSentence, recruitedOf } from '../../../src-shared/campaign';
import { formatKept } from '../../../src-shared/kept';
import { formatShare } from '../../../src-shared/leaving';
import { METHODS } from '../../../src-shared/methods';
import { objectiveOf, type Objective } from '../../../src-shared/objective';
import { PARAMETERS } from '../../../src-shared/options/parameters';
import { isAssuming, planFacts, summaryOf, type CampaignPlan } from '../../../src-shared/plan';
import { recipeFacts, rowFacts } from '../../../src-shared/recipe';
import { formatLift, liftsOf, partsOf, verdictOf } from '../../../src-shared/results';
import { againstRuleSentence, ruleWords } from '../../../src-shared/rules';
import { ENDING_TEXT, isPlanning, parametersOf } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { highestOf } from '../../engine/cores/peel';
import type { MemberTable } from '../../formats/export/member-table';
import type { Curve } from '../../formats/export/report-chart';
import type { Fact, Question, Report } from '../../formats/export/write-report';
import { keepingOf } from '../insights/kept';
import { bestRuleOf } from '../insights/yardsticks';
import { resultsOf } from '../launches/results';
import type { Machine } from '../problem/machine';
import { didItWork, howManyWeKeep, whatItCosts, whatToExpect, whomToAsk } from './report-questions';
import { expectationSentence, promiseSentence, resultSentence } from './sentences';
import type { ExportSubject, RunFacts } from './subject';

type MaybeFact = readonly [name: string, value: string | number | null];

/** `solution` scores the subject's anchors, or a prefix of them, and `table` lists those. */
export async function reportOf(
  subject: ExportSubject,
  solution: Solution,
  table: MemberTable,
  machine: Machine,
): Promise<Report> {
  const { network, coreness, campaign, plan, source, run, outreach } = subject;
  const { anchors, gain, headCount, cost, expectation } = solution;
  const objective = objectiveOf(plan);
  const rule = await bestRuleOf(subject, cost, machine);
  const keeping = await keepingOf({ problem: subject, anchors, answers: subject.answers });
  const expected = expectation && expectedAt(expectation, anchors.length);
  const results = outreach?.staying ? resultsOf(outreach, outreach.staying) : null;
  const promise = expected
    ? `${expectationSentence(plan, expected)} ${promiseSentence(solution, plan)}`
    : resultSentence(solution, plan);
  const forecasts = async (): Promise<Question[]> => [
    await whatToExpect(subject, solution, machine),
    ...(keeping ? [howManyWeKeep(subject, keeping)] : []),
    { title: 'Against a simple rule', answer: [againstRuleSentence(solution, rule, plan)] },
  ];
  return {
    title: outreach?.launch.name ?? `Whom to recruit in ${source.name}`,
    result: results ? verdictOf(results) : promise,
    glossary: objective.glossary,
    notes: notesOf(subject, anchors.length),
    figures: results
      ? resultFigures(results)
      : known([
          ['Expected gain', expected && formatEstimate(expected.expectedGain)],
          ['Nine times in ten', expected && formatRange(expected)],
          ['Members kept through ties', keeping && formatKept(keeping.kept)],
          [expected ? `Gain ${plainGainTitle(plan).toLowerCase()}` : 'Gain', gain],
          ['Anchors', anchors.length],
          ['Followers', expected ? null : headCount - anchors.length],
          ['Cost', campaign.costs && cost],
          [
            'Members reached',
            expected ? null : `${formatNumber((100 * headCount) / network.graph.vertexCount)}%`,
          ],
        ]),
    whom: whomToAsk(subject, solution, table),
    questions: [
      ...(outreach ? [didItWork(outreach, results)] : []),
      whatItCosts(subject, solution),
      ...(results ? [] : await forecasts()),
    ],
    graph: [
      ['Name', source.name],
      ['Vertices', network.graph.vertexCount],
      ['Edges', network.graph.edgeCount],
      ['Highest coreness', highestOf(coreness)],
      ...coreFacts(coreness, objective),
    ],
    recipe: [...recipeFacts(source.recipe ?? {}), ...rowFacts(source.report.rows)],
    settings: known([
      ...(run ? runFacts(run, plan) : [['Method', 'A given list'] as const]),
      ...campaignFacts(subject),
    ]),
    curve: {
      xTitle: campaign.costs ? 'Cost' : 'Anchors',
      yTitle: expectation ? 'Expected gain and its range' : 'Gain',
      points: pointsOf(solution),
      reference: {
        title: ruleWords(rule.rule, plan).title,
        points: pointsOf(rule).map(({ x, y }) => ({ x, y })),
      },
    },
    anchors: {
      ...table,
      layout: union(['rank', 'id', 'label'], without(table.layout, 'partners')),
    },
  };
}

function resultFigures(results: Results): Fact[] {
  return [
    ...partsOf(results)
      .slice(0, 2)
      .map(([title, { members, stayed }]): Fact => [
        `${title}, stayed`,
        formatShare(stayed / members),
      ]),
    ...liftsOf(results).map(([title, lift]): Fact => [title, formatLift(lift)]),
  ];
}

function pointsOf({ curve, costCurve, expectation }: Yardstick): Curve['points'] {
  return curve.map((y, index) => ({
    x: costCurve[index],
    y: expectation?.expectedCurve[index] ?? y,
    ...(expectation && { range: [expectation.lowCurve[index], expectation.highCurve[index]] }),
  }));
}

function notesOf(subject: ExportSubject, size: number): string[] {
  const { source, anchors, whatIf, outreach } = subject;
  // How a run ended says nothing of its campaign.
  const run = outreach ? null : subject.run;
  return [
    source.synthetic && 'This graph is synthetic: its members are generated, not real people.',
    size < anchors.length && `This is the start of a list of ${countOf(anchors.length, 'anchor')}.`,
    whatIf && `This list, "${whatIf}", was edited by hand from one that the run found.`,
    run && run.status !== 'finished' && `The run has not finished: it is ${run.status}.`,
    run?.ending && ENDING_TEXT[run.ending],
    barredSentence(subject.run?.barred ?? null),
    run?.remark,
    subject.run?.notes,
  ].filter((note): note is string => Boolean(note));
}

function runFacts(
  { name, settings, seconds, baseline }: RunFacts,
  plan: CampaignPlan,
): MaybeFact[] {
  const { title } = METHODS[settings.method];
  const parameters = parametersOf(settings.method, isAssuming(plan));
  const gain = isPlanning({ settings, plan }) ? 'expected gain' : 'gain';
  const hasBudget = settings.goal.kind === 'budget';
  return [
    ['Run', name ?? null],
    ['Method', title],
    [hasBudget ? 'Budget' : `Target ${gain}`, settings.goal.amount],
    ...parameters
      .filter((key) => key !== 'seconds')
      .map((key): MaybeFact => [PARAMETERS[key].label, settings[key]?.toString() ?? null]),
    ['Working time', formatDuration(seconds)],
    [`Greedy's ${gain}`, hasBudget && baseline ? baseline.gain : null],
    ["Greedy's budget", !hasBudget && baseline ? baseline.cost : null],
  ];
}

function coreFacts(coreness: Int32Array, { coreName, isInCore }: Objective): Fact[] {
  return coreName === null
    ? []
    : [[`In the ${coreName} already`, coreness.filter(isInCore).length]];
}

/** A report is passed around, so it counts who may be asked and who is kept, and does not quote those lists. */
function campaignFacts({ campaign, plan }: ExportSubject): MaybeFact[] {
  return [
    ...planFacts(summaryOf(plan)),
    ['May be asked', campaign.eligible?.reduce((sum, flag) => sum + flag, 0) ?? null],
    ['Already recruited', recruitedOf(campaign).length || null],
  ];
}

function known(facts: readonly MaybeFact[]): Fact[] {
  return facts.filter((fact): fact is Fact => fact[1] !== null);
}
