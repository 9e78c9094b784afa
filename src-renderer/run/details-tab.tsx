import { DataList } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api/runs';
import { assumptionFacts } from '../../src-shared/assumptions';
import { weightFacts } from '../../src-shared/campaign';
import { describeList } from '../../src-shared/filters';
import { METHODS, PARAMETERS } from '../../src-shared/methods';
import { ENDING_TEXT, parametersOf } from '../../src-shared/run-settings';
import { formatDate, formatDuration, formatGoal, formatNumber } from '../text/format';

function factsOf(run: RunDetail): [label: string, value: string | null][] {
  const { settings, plan, assumptions } = run;
  const method = METHODS[settings.method];
  const parameters = parametersOf(settings.method, assumptions !== null).map(
    (name): [string, string | null] => {
      const value = settings[name];
      const format = name === 'seconds' ? formatDuration : formatNumber;
      return [PARAMETERS[name].title, value === null ? null : format(value)];
    },
  );
  return [
    ['Method', `${method.title}. ${method.description}`],
    ['Goal', formatGoal(run)],
    ...(assumptions ? assumptionFacts(assumptions) : []),
    ['Scenarios', assumptions?.scenarios ? formatNumber(assumptions.scenarios) : null],
    ...parameters,
    ...weightFacts(plan),
    ['Already recruited', describeList(plan.keep)],
    ['Never asked', describeList(plan.exclude)],
    ['Only asked', describeList(plan.only)],
    ['Started', formatDate(run.createdAt)],
    ['Working time', formatDuration(run.seconds)],
    ['Ending', run.ending && ENDING_TEXT[run.ending]],
    ['Notes', run.notes],
  ];
}

export function DetailsTab({ run }: { run: RunDetail }): ReactNode {
  return (
    <div className="panel run-details">
      <DataList.Root>
        {factsOf(run)
          .filter(([, value]) => value)
          .map(([label, value]) => (
            <DataList.Item key={label}>
              <DataList.Label>{label}</DataList.Label>
              <DataList.Value>{value}</DataList.Value>
            </DataList.Item>
          ))}
      </DataList.Root>
    </div>
  );
}
