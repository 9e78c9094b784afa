import { Flex, Grid, TextField } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api/graphs';
import { Choice, optionsOf } from '../components/choice';
import { TextInput } from '../components/field';
import { Panel } from '../components/page';
import { Term } from '../components/term';
import { CONTROLS } from '../text/controls';
import { readAssumptions, type TypedAssumptions } from './assumptions';
import type { PlanProps } from './form';

const QUESTIONS = {
  rate: {
    label: 'How many will say yes?',
    hint: 'Of those whom you ask. The budget counts them all, whatever they say.',
  },
  defaultRate: {
    label: CONTROLS['default-rate'],
    hint: 'For members who have no rate of their own.',
  },
  drift: {
    label: 'How much will ties change?',
    hint: 'The share of today’s ties that will be gone when the campaign counts.',
  },
};

export function AssumptionsPanel({ formId, ...form }: PlanProps & { formId?: string }): ReactNode {
  const { graph, draft, onChange } = form;
  const { problems } = readAssumptions(draft);
  const question = (name: keyof typeof QUESTIONS): ReactNode => (
    <TextInput
      {...QUESTIONS[name]}
      form={formId}
      inputMode="decimal"
      {...(name === 'rate' && draft.rateColumn !== null
        ? { value: '', placeholder: 'Each member’s own', disabled: true }
        : { value: draft[name] })}
      problem={problems[name]}
      onChange={(text) => onChange({ [name]: text })}
    >
      <TextField.Slot side="right">%</TextField.Slot>
    </TextInput>
  );
  return (
    <Panel
      title="Refusals and change"
      description={
        <>
          The best list for today falls apart when a few say no. Answer these, and Holdfast goes for
          the <Term name="expected gain" /> instead.
        </>
      }
    >
      <Grid columns="2" gap="4" align="start">
        <Flex direction="column" gap="2">
          {question('rate')}
          <RateSource graph={graph} column={draft.rateColumn} onChange={onChange} />
          {draft.rateColumn !== null && question('defaultRate')}
        </Flex>
        {question('drift')}
      </Grid>
    </Panel>
  );
}

interface SourceProps {
  graph: GraphSummary;
  column: string | null;
  onChange: (change: Pick<TypedAssumptions, 'rateColumn'>) => void;
}

/** Shows nothing for a graph without a column of numbers. */
export function RateSource({ graph, column, onChange }: SourceProps): ReactNode {
  const numeric = graph.columns.filter(({ numeric }) => numeric).map(({ name }) => name);
  if (numeric.length === 0 && column === null) return null;
  return (
    <Choice
      label="Where the rate comes from"
      value={column}
      options={[{ value: null, title: 'The same for all' }, ...optionsOf(numeric)]}
      onChange={(rateColumn) => onChange({ rateColumn })}
    />
  );
}
