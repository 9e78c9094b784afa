import { Grid, RadioGroup } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { Panel } from '../components/page';
import { Term } from '../components/term';
import type { Draft } from './draft';
import { NumberField, type FormProps } from './form';
import { CoreFields } from './setting-fields';

export function GoalPanel(form: FormProps): ReactNode {
  const { draft, onChange } = form;
  return (
    <Panel
      title="Goal"
      description={
        <>
          The members whom you recruit are <Term name="anchor">anchors</Term>. They and their{' '}
          <Term name="follower">followers</Term> make up the <Term name="gain" />.
        </>
      }
    >
      <Grid columns="2" gap="4" align="center">
        <RadioGroup.Root
          aria-label="Goal"
          value={draft.goalKind}
          style={{ gap: 'var(--space-2)' }}
          onValueChange={(kind) => onChange({ goalKind: kind as Draft['goalKind'] })}
        >
          <RadioGroup.Item value="budget">Most gain within a budget</RadioGroup.Item>
          <RadioGroup.Item value="target">Least cost to reach a gain</RadioGroup.Item>
        </RadioGroup.Root>
        <NumberField
          form={form}
          name="amount"
          label={draft.goalKind === 'budget' ? 'Budget' : 'Target gain'}
          hint={unitOf(draft)}
        />
      </Grid>
      <CoreFields {...form} />
    </Panel>
  );
}

function unitOf({ goalKind, core, costColumn, valueColumn, count }: Draft): string {
  if (goalKind === 'budget') {
    return costColumn === null
      ? 'How many members you can recruit.'
      : `The total of “${costColumn}” that you can spend.`;
  }
  return valueColumn === null
    ? `How many anchors and followers you want${count.length > 0 || core !== null ? ', of those who count' : ''}.`
    : `The total of “${valueColumn}” that you want.`;
}
