/** The end of a report, for whoever checks it. */
import { formatDuration } from '../../../src-shared/amounts';
import { recruitedOf } from '../../../src-shared/campaign';
import { formatGoal } from '../../../src-shared/goal';
import { METHODS } from '../../../src-shared/methods';
import { formatCost, formatGain } from '../../../src-shared/money';
import { objectiveOf } from '../../../src-shared/objective';
import { PARAMETERS } from '../../../src-shared/options/parameters';
import { isAssuming, planFacts, summaryOf, type CampaignPlan } from '../../../src-shared/plan';
import { recipeFacts, rowFacts } from '../../../src-shared/recipe';
import { ENDING_TEXT, isPlanning, parametersOf } from '../../../src-shared/run-settings';
import { highestOf } from '../../engine/cores/peel';
import type { Fact, Report } from '../../formats/export/write-report';
import type { ExportSubject, RunFacts } from './subject';

type MaybeFact = readonly [name: string, value: string | number | null];

export function detailsOf(subject: ExportSubject): Report['details'] {
  const { network, coreness, plan, source, run } = subject;
  const { coreName, isInCore } = objectiveOf(plan);
  return {
    Network: known([
      ['Name', source.name],
      ['Members', network.graph.vertexCount],
      ['Ties', network.graph.edgeCount],
      ['Highest coreness', highestOf(coreness)],
      [`In the ${coreName} already`, coreName && coreness.filter(isInCore).length],
    ]),
    Settings: known([
      ...(run ? runFacts(run, plan) : [['Method', 'A given list'] as const]),
      ...campaignFacts(subject),
    ]),
    Recipe: [...recipeFacts(source.recipe ?? {}), ...rowFacts(source.report.rows)],
  };
}

function runFacts(run: RunFacts, plan: CampaignPlan): MaybeFact[] {
  const { name, notes, settings, seconds, baseline, ending, remark } = run;
  const gain = isPlanning({ settings, plan }) ? 'expected gain' : 'gain';
  return [
    ['Run', name ?? null],
    ['Method', METHODS[settings.method].title],
    ['Goal', formatGoal(settings.goal, plan)],
    ...parametersOf(settings.method, isAssuming(plan))
      .filter((key) => key !== 'seconds')
      .map((key): MaybeFact => [PARAMETERS[key].label, settings[key]?.toString() ?? null]),
    ['Working time', formatDuration(seconds)],
    ['How it ended', [ending && ENDING_TEXT[ending], remark].filter(Boolean).join(' ') || null],
    settings.goal.kind === 'budget'
      ? [`Greedy's ${gain}`, baseline && formatGain(baseline.gain, plan)]
      : ["Greedy's budget", baseline && formatCost(baseline.cost, plan)],
    ['Notes', notes || null],
  ];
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
