import { countOf, formatDuration, formatNumber } from '../../../src-shared/amounts';
import type { Assumptions } from '../../../src-shared/api/campaign-plan';
import {
  assumptionFacts,
  expectedAt,
  formatEstimate,
  formatRange,
} from '../../../src-shared/assumptions';
import { weightFacts } from '../../../src-shared/campaign';
import { METHODS, PARAMETERS } from '../../../src-shared/methods';
import { recipeFacts, rowFacts } from '../../../src-shared/recipe';
import { ENDING_TEXT, isPlanning, parametersOf } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import type { Fact, Report } from '../../formats/export/write-report';
import { anchorTable, forReading } from './member-tables';
import {
  expectationSentence,
  promiseSentence,
  resultSentence,
  type ExportSubject,
  type RunFacts,
} from './subject';

type MaybeFact = readonly [name: string, value: string | number | null];

/** `solution` scores the subject's anchors, or a prefix of them. */
export function reportOf(subject: ExportSubject, solution: Solution): Report {
  const { network, coreness, campaign, source, run } = subject;
  const { anchors, gain, headCount, cost, curve, costCurve, expectation } = solution;
  const { assumptions } = subject.plan;
  const expected = expectation && expectedAt(expectation, anchors.length);
  return {
    title: `Whom to recruit in ${source.name}`,
    result:
      assumptions && expected
        ? `${expectationSentence(assumptions, expected)} ${promiseSentence(solution, campaign)}`
        : resultSentence(solution, campaign),
    notes: notesOf(subject, anchors.length),
    figures: known([
      ['Expected gain', expected && formatEstimate(expected.expectedGain)],
      ['Nine times in ten', expected && formatRange(expected)],
      [expected ? 'Gain if all holds' : 'Gain', gain],
      ['Anchors', anchors.length],
      ['Followers', expected ? null : headCount - anchors.length],
      ['Cost', campaign.costs && cost],
      [
        'Members reached',
        expected ? null : `${formatNumber((100 * headCount) / network.graph.vertexCount)}%`,
      ],
    ]),
    graph: [
      ['Name', source.name],
      ['Vertices', network.graph.vertexCount],
      ['Edges', network.graph.edgeCount],
      ['Highest coreness', coreness.reduce((a, b) => Math.max(a, b), 0)],
    ],
    recipe: [...recipeFacts(source.recipe ?? {}), ...rowFacts(source.report.rows)],
    settings: known([
      ...(run ? runFacts(run, assumptions) : [['Method', 'A given list'] as const]),
      ...campaignFacts(subject),
    ]),
    curve: {
      xTitle: campaign.costs ? 'Cost' : 'Anchors',
      yTitle: expectation ? 'Expected gain and its range' : 'Gain',
      points: curve.map((y, index) => ({
        x: costCurve[index],
        y: expectation?.expectedCurve[index] ?? y,
        ...(expectation && { range: [expectation.lowCurve[index], expectation.highCurve[index]] }),
      })),
    },
    anchors: anchorTable(subject, forReading(solution)),
  };
}

function notesOf({ source, run, anchors, whatIf }: ExportSubject, size: number): string[] {
  return [
    source.synthetic && 'This graph is synthetic: its members are generated, not real people.',
    size < anchors.length && `This is the start of a list of ${countOf(anchors.length, 'anchor')}.`,
    whatIf && `This list, "${whatIf}", was edited by hand from one that the run found.`,
    run && run.status !== 'finished' && `The run has not finished: it is ${run.status}.`,
    run?.ending && ENDING_TEXT[run.ending],
    run?.remark,
    run?.notes,
  ].filter((note): note is string => Boolean(note));
}

function runFacts(
  { name, settings, seconds, baseline }: RunFacts,
  assumptions: Assumptions | null,
): MaybeFact[] {
  const { title } = METHODS[settings.method];
  const parameters = parametersOf(settings.method, assumptions !== null);
  const gain = isPlanning({ settings, assumptions }) ? 'expected gain' : 'gain';
  const hasBudget = settings.goal.kind === 'budget';
  return [
    ['Run', name ?? null],
    ['Method', title],
    [hasBudget ? 'Budget' : `Target ${gain}`, settings.goal.amount],
    ...parameters
      .filter((key) => key !== 'seconds')
      .map((key): MaybeFact => [PARAMETERS[key].title, settings[key]?.toString() ?? null]),
    ['Working time', formatDuration(seconds)],
    [`Greedy's ${gain}`, hasBudget && baseline ? baseline.gain : null],
    ["Greedy's budget", !hasBudget && baseline ? baseline.cost : null],
  ];
}

function campaignFacts({ campaign, plan }: ExportSubject): MaybeFact[] {
  return [
    ...(plan.assumptions ? assumptionFacts(plan.assumptions) : []),
    ...weightFacts(plan),
    ['May be asked', campaign.eligible?.reduce((sum, flag) => sum + flag, 0) ?? null],
    ['Already recruited', campaign.keep.length || null],
  ];
}

function known(facts: readonly MaybeFact[]): Fact[] {
  return facts.filter((fact): fact is Fact => fact[1] !== null);
}
