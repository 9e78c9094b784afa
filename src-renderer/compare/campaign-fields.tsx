import { Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { LIST_NAMES } from '../../src-shared/api/campaign-plan';
import type { RunId } from '../../src-shared/api/common';
import { describeAssumptions } from '../../src-shared/assumptions';
import { intoCore } from '../../src-shared/campaign';
import { describePart } from '../../src-shared/filters';
import { Choice } from '../components/choice';
import { Folded } from '../components/folded';
import { Panel } from '../components/page';
import { AssumptionsPanel } from '../new-run/assumptions-panel';
import { CoreFields } from '../new-run/core-fields';
import type { Draft } from '../new-run/draft';
import type { PlanProps } from '../new-run/form';
import { LISTS } from '../new-run/lists';
import { ListsPanel } from '../new-run/lists-panel';
import { readPlan, withPlan } from '../new-run/typed-plan';
import { WeightsPanel } from '../new-run/weights-panel';
import { call, useReply } from '../state/requests';
import { toastError } from '../state/toasts';
import { useRuns } from '../state/workspace';

function describePlan(draft: Draft, hasOptOuts: boolean): string {
  const { plan, problems } = readPlan(draft);
  const { assumptions, core } = plan;
  const terms = [
    core !== null && !problems.core && `Only those brought${intoCore(core)} count`,
    hasOptOuts && 'The do-not-contact list holds',
    ...LIST_NAMES.filter((list) => plan[list].length > 0).map(
      (list) => `${LISTS[list].title}: ${plan[list].map(describePart).join(', ')}`,
    ),
    plan.costColumn !== null && `Costs: ${plan.costColumn}`,
    plan.valueColumn !== null && `Values: ${plan.valueColumn}`,
    assumptions !== null && `If ${describeAssumptions(assumptions)}`,
  ].filter(Boolean);
  return terms.join('. ') || 'Anyone may be asked, and all cost and count the same.';
}

/** The campaign that every compared method has to keep to. */
export function CampaignFields(form: PlanProps): ReactNode {
  const runs = useRuns(form.graph.id) ?? [];
  const optOuts = useReply('consents.doNotContact', {}).data ?? [];

  function copyFrom(run: RunId | null): void {
    if (run === null) return;
    call('runs.get', { run }).then(({ plan }) => form.onChange(withPlan(plan)), toastError);
  }

  return (
    <Folded title="Campaign" summary={describePlan(form.draft, optOuts.length > 0)}>
      <Grid columns={{ initial: '1', md: '2' }} gap="4" align="start">
        <Flex direction="column" gap="3">
          <Panel title="What counts">
            <CoreFields {...form} />
          </Panel>
          <ListsPanel {...form} />
        </Flex>
        <Flex direction="column" gap="3">
          <AssumptionsPanel {...form} />
          <WeightsPanel {...form} />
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
