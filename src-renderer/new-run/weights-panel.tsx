import { Button, Flex, Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { CampaignPlan } from '../../src-shared/api/campaign-plan';
import { optionsOf, type Option } from '../components/choice';
import { ChoiceField, TextInput } from '../components/field';
import { Panel } from '../components/page';
import { attempt, pickAndJoin } from '../state/commands';
import { CONTROLS } from '../text/controls';
import type { PlanProps } from './form';
import { readPlan } from './typed-plan';

const WEIGHTS = [
  {
    title: 'Cost to recruit',
    column: 'costColumn',
    fallback: 'defaultCost',
    fallbackTitle: CONTROLS['default-cost'],
  },
  {
    title: 'Value of a member',
    column: 'valueColumn',
    fallback: 'defaultValue',
    fallbackTitle: CONTROLS['default-value'],
  },
] as const;

const DECIMAL_MARKS: Option<CampaignPlan['decimalMark']>[] = [
  { value: null, title: 'Detect' },
  { value: '.', title: 'Point: 1,234.5' },
  { value: ',', title: 'Comma: 1.234,5' },
];

export function WeightsPanel({ graph, draft, onChange }: PlanProps): ReactNode {
  const { plan, rateColumn } = draft;
  const readsNumbers = (plan.costColumn ?? plan.valueColumn ?? rateColumn) !== null;
  // Columns with a stray word are offered too, last: the check then names the cell to mend.
  const columns = optionsOf(
    graph.columns
      .filter(({ name, numeric }) => numeric || name !== graph.labelColumn)
      .sort((a, b) => Number(b.numeric) - Number(a.numeric))
      .map(({ name }) => name),
  );
  const change = (changed: Partial<CampaignPlan>): void =>
    onChange({ plan: { ...plan, ...changed } });
  const { problems } = readPlan(draft);
  const weightFields = ({
    title,
    column,
    fallback,
    fallbackTitle,
  }: (typeof WEIGHTS)[number]): ReactNode => (
    <Flex key={column} direction="column" gap="2">
      <ChoiceField
        label={title}
        value={plan[column]}
        options={[{ value: null, title: 'The same for all' }, ...columns]}
        onChange={(chosen) => change({ [column]: chosen })}
      />
      {plan[column] !== null && (
        <TextInput
          label={fallbackTitle}
          inputMode="decimal"
          placeholder="None"
          value={draft[fallback]}
          problem={problems[fallback]}
          onChange={(text) => onChange({ [fallback]: text })}
        />
      )}
    </Flex>
  );

  if (columns.length === 0 && !readsNumbers) {
    return (
      <Panel
        title="Costs and values"
        description="Everyone costs and counts the same until you join a table with their numbers."
        actions={
          <Button variant="soft" color="gray" onClick={attempt(() => pickAndJoin(graph.id))}>
            Join a table…
          </Button>
        }
      />
    );
  }
  return (
    <Panel title="Costs and values">
      <Grid columns="2" gap="4">
        {WEIGHTS.map(weightFields)}
        {readsNumbers && (
          <ChoiceField
            label={CONTROLS['decimal-mark']}
            value={plan.decimalMark}
            options={DECIMAL_MARKS}
            onChange={(decimalMark) => change({ decimalMark })}
          />
        )}
      </Grid>
    </Panel>
  );
}
