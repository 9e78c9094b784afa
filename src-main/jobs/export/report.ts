import { countOf, formatDuration, formatNumber } from '../../../src-shared/amounts';
import { METHODS, PARAMETERS } from '../../../src-shared/methods';
import { ENDING_TEXT } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import type { Fact, Report } from '../../formats/export/write-report';
import { anchorTable } from './member-tables';
import { resultSentence, type ExportSubject, type RunFacts } from './subject';

type MaybeFact = readonly [name: string, value: string | number | null];

/** `solution` scores the subject's anchors, or a prefix of them. */
export function reportOf(subject: ExportSubject, solution: Solution): Report {
  const { network, coreness, campaign, source, run } = subject;
  const { anchors, gain, headCount, cost, curve, costCurve } = solution;
  return {
    title: `Whom to recruit in ${source.name}`,
    result: resultSentence(solution, campaign),
    notes: notesOf(subject, anchors.length),
    figures: known([
      ['Gain', gain],
      ['Anchors', anchors.length],
      ['Followers', headCount - anchors.length],
      ['Cost', campaign.costs && cost],
      ['Members reached', `${formatNumber((100 * headCount) / network.graph.vertexCount)}%`],
    ]),
    graph: [
      ['Name', source.name],
      ['Vertices', network.graph.vertexCount],
      ['Edges', network.graph.edgeCount],
      ['Highest coreness', coreness.reduce((a, b) => Math.max(a, b), 0)],
    ],
    settings: known([
      ...(run ? runFacts(run) : [['Method', 'A given list'] as const]),
      ...campaignFacts(subject),
    ]),
    curve: {
      xTitle: campaign.costs ? 'Cost' : 'Anchors',
      points: curve.map((y, index) => ({ x: costCurve[index], y })),
    },
    anchors: anchorTable(subject, solution),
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

function runFacts({ name, settings, seconds, baseline }: RunFacts): MaybeFact[] {
  const { title, parameters } = METHODS[settings.method];
  const hasBudget = settings.goal.kind === 'budget';
  return [
    ['Run', name ?? null],
    ['Method', title],
    [hasBudget ? 'Budget' : 'Target gain', settings.goal.amount],
    ...parameters
      .filter((key) => key !== 'seconds')
      .map((key): MaybeFact => [PARAMETERS[key].title, settings[key]?.toString() ?? null]),
    ['Working time', formatDuration(seconds)],
    ["Greedy's gain", hasBudget && baseline ? baseline.gain : null],
    ["Greedy's budget", !hasBudget && baseline ? baseline.cost : null],
  ];
}

function campaignFacts({
  campaign,
  plan: { costColumn, valueColumn },
}: ExportSubject): MaybeFact[] {
  return [
    ['Costs from', costColumn],
    ['Values from', valueColumn],
    ['May be asked', campaign.eligible?.reduce((sum, flag) => sum + flag, 0) ?? null],
    ['Already recruited', campaign.keep.length || null],
  ];
}

function known(facts: readonly MaybeFact[]): Fact[] {
  return facts.filter((fact): fact is Fact => fact[1] !== null);
}
