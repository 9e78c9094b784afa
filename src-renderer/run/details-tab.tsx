import type { ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api';
import { plainGainTitle } from '../../src-shared/assumptions';
import { barredSentence } from '../../src-shared/campaign';
import { formatGoal } from '../../src-shared/goal';
import { keepingLines } from '../../src-shared/kept';
import { METHODS } from '../../src-shared/methods';
import { objectiveOf } from '../../src-shared/objective';
import { PARAMETERS } from '../../src-shared/options/parameters';
import { isAssuming, planFacts } from '../../src-shared/plan';
import { ENDING_TEXT, parametersOf } from '../../src-shared/run-settings';
import { Facts } from '../components/text';
import { formatDate, formatDuration, formatNumber } from '../text/format';
import { gainText } from '../text/run-sentences';
import type { ShownList } from './shown-list';
import { useHeadline } from './use-headline';

type Fact = [label: string, value: string | null];

function factsOf(run: RunDetail): Fact[] {
  const { settings, plan } = run;
  const method = METHODS[settings.method];
  const parameters = parametersOf(settings.method, isAssuming(plan)).map((name): Fact => {
    const value = settings[name];
    const format = name === 'seconds' ? formatDuration : formatNumber;
    return [PARAMETERS[name].label, value === null ? null : format(value)];
  });
  return [
    ['Left out', barredSentence(run.barred)],
    ['Method', `${method.title}. ${method.description}`],
    ['Goal', formatGoal(run.settings.goal, run.plan)],
    ...planFacts(plan),
    ...parameters,
    ['Started', formatDate(run.createdAt)],
    ['Working time', formatDuration(run.seconds)],
    ['How it ended', [run.ending && ENDING_TEXT[run.ending], run.remark].filter(Boolean).join(' ')],
    ['Notes', run.notes],
  ];
}

/** With what stands behind the headline. */
function ListFacts({ list }: { list: ShownList }): ReactNode {
  const { plan, totals, keeping } = useHeadline(list).headline;
  const facts: Fact[] = [
    ['Members kept', keeping && keepingLines(keeping, plan).join(' ')],
    [`Gain ${plainGainTitle(plan).toLowerCase()}`, gainText(list.run, totals)],
    ['Not counted', objectiveOf(plan).idleAnchorsSentence(totals)],
  ];
  return <Facts facts={[...facts, ...factsOf(list.run)]} />;
}

export function DetailsTab({ run, list }: { run: RunDetail; list: ShownList | null }): ReactNode {
  return (
    <div className="panel run-details" role="group" aria-label="Details" tabIndex={0}>
      {list ? <ListFacts list={list} /> : <Facts facts={factsOf(run)} />}
    </div>
  );
}
