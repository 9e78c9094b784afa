import type { ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api';
import { formatGoal } from '../../src-shared/goal';
import { METHODS } from '../../src-shared/methods';
import { PARAMETERS } from '../../src-shared/options/parameters';
import { isAssuming, planFacts } from '../../src-shared/plan';
import { ENDING_TEXT, parametersOf } from '../../src-shared/run-settings';
import { Facts } from '../components/text';
import { formatDate, formatDuration, formatNumber } from '../text/format';

function factsOf(run: RunDetail): [label: string, value: string | null][] {
  const { settings, plan } = run;
  const method = METHODS[settings.method];
  const parameters = parametersOf(settings.method, isAssuming(plan)).map(
    (name): [string, string | null] => {
      const value = settings[name];
      const format = name === 'seconds' ? formatDuration : formatNumber;
      return [PARAMETERS[name].label, value === null ? null : format(value)];
    },
  );
  return [
    ['Method', `${method.title}. ${method.description}`],
    ['Goal', formatGoal(run.settings.goal, run.plan)],
    ...planFacts(plan),
    ...parameters,
    ['Started', formatDate(run.createdAt)],
    ['Working time', formatDuration(run.seconds)],
    ['Ending', run.ending && ENDING_TEXT[run.ending]],
    ['Notes', run.notes],
  ];
}

export function DetailsTab({ run }: { run: RunDetail }): ReactNode {
  return (
    <div className="panel run-details">
      <Facts facts={factsOf(run)} />
    </div>
  );
}
