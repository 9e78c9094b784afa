import { Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { RunId } from '../../src-shared/api';
import { assumingLeavingAlone, planFacts, type CampaignPlan } from '../../src-shared/plan';
import { Choice } from '../components/field';
import { Folded } from '../components/folded';
import { Panel } from '../components/page';
import { useRuns } from '../state/navigation';
import { call, useReply } from '../state/requests';
import { toastError } from '../state/toasts';
import type { PlanProps } from './form';
import { EarlierAnswers, ExclusionPanel, OtherLists } from './lists-panel';
import {
  CoreFields,
  CostFields,
  LeavingFields,
  RateFields,
  SettingField,
  ValueFields,
} from './setting-fields';
import { draftOf, readPlan } from './typed-plan';

function describePlan(plan: CampaignPlan, hasOptOuts: boolean, hasQuiet: boolean): string {
  const terms = planFacts(plan).map((fact) => fact.join(': '));
  if (hasOptOuts) terms.unshift('Nobody on the do-not-contact list is asked');
  if (hasQuiet && !plan.askQuiet) terms.unshift('Quiet members are not asked');
  return terms.join('. ') || 'Anyone may be asked, and all cost and count the same.';
}

/** The campaign that every list of a comparison or a backtest has to keep to. The past has no answers, and tries its own drifts. */
export function CampaignFields({ isPast, ...form }: PlanProps & { isPast?: boolean }): ReactNode {
  const runs = useRuns(form.graph.id) ?? [];
  const optOuts = useReply('consents.doNotContact', {}).data ?? [];

  const { plan } = readPlan(form.draft);

  function copyFrom(run: RunId | null): void {
    if (run === null) return;
    call('runs.get', { run }).then((own) => form.onChange(draftOf(own.plan)), toastError);
  }

  return (
    <Folded
      title="Campaign"
      summary={describePlan(
        isPast ? assumingLeavingAlone(plan) : plan,
        optOuts.length > 0,
        Boolean(form.graph.activity?.quiet),
      )}
    >
      <Grid columns={{ initial: '1', md: '2' }} gap="4" align="start">
        <Flex direction="column" gap="3">
          <Panel title="Costs and values">
            <CostFields {...form} />
            <ValueFields {...form} />
          </Panel>
          <ExclusionPanel {...form}>{!isPast && <EarlierAnswers {...form} />}</ExclusionPanel>
          <Panel title="Other lists">
            <OtherLists {...form} />
          </Panel>
        </Flex>
        <Flex direction="column" gap="3">
          <Panel title={isPast ? 'Departures' : 'Refusals, departures and drift'}>
            {!isPast && <RateFields {...form} />}
            <LeavingFields isPast={isPast} {...form} />
            {!isPast && <SettingField name="drift" {...form} />}
          </Panel>
          <Panel title="What counts">
            <CoreFields {...form} />
          </Panel>
          {runs.length > 0 && (
            <Choice
              label="Copy the campaign of a run"
              value={null}
              options={[
                { value: null, title: 'Copy the campaign of a run…' },
                ...runs.map(({ id, name }) => ({ value: id, title: name })),
              ]}
              onChange={copyFrom}
            />
          )}
        </Flex>
      </Grid>
    </Folded>
  );
}
