import { Flex, Grid, RadioCards, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { METHOD_NAMES, METHODS, type MethodName } from '../../src-shared/methods';
import { ChoiceField, optionsOf, type Option } from '../components/field';
import { Folded } from '../components/folded';
import { Hint } from '../components/text';
import { TIME_UNITS, type Draft } from './draft';
import { NumberField, type FormProps } from './form';

const RECOMMENDED = METHOD_NAMES.filter((method) => METHODS[method].group === 'recommended');
const OTHERS = METHOD_NAMES.filter((method) => !RECOMMENDED.includes(method));
const OTHER_OPTIONS = OTHERS.map((value) => ({ value, title: METHODS[value].title }));
const ANOTHER = 'another';

const LIMITS: Option<Draft['limit']>[] = [
  { value: 'seconds', title: 'For a time' },
  { value: 'steps', title: 'For a number of steps' },
  { value: 'none', title: 'Until I stop it' },
];

export function MethodPanel(form: FormProps): ReactNode {
  const { draft, onChange } = form;
  const entry = METHODS[draft.method];
  const isOther = OTHERS.includes(draft.method);
  return (
    <Folded
      isPanel
      title="Method"
      summary="How the list is found, and for how long"
      isNeeded={draft.method !== 'search' || draft.limit !== 'seconds'}
    >
      <RadioCards.Root
        aria-label="Method"
        size="1"
        columns="1"
        gap="2"
        value={isOther ? ANOTHER : draft.method}
        onValueChange={(value) =>
          onChange({ method: value === ANOTHER ? OTHERS[0] : (value as MethodName) })
        }
      >
        {RECOMMENDED.map((method) => (
          <MethodCard key={method} value={method} title={METHODS[method].title}>
            {METHODS[method].description} {METHODS[method].cost}
          </MethodCard>
        ))}
        <MethodCard value={ANOTHER} title="Another method">
          {OTHERS.length} more to compare with, from the paper’s algorithms to simple rules.
        </MethodCard>
      </RadioCards.Root>
      {isOther && (
        <ChoiceField
          label="Other method"
          hint={`${entry.description} ${entry.cost}`}
          value={draft.method}
          options={OTHER_OPTIONS}
          onChange={(method) => onChange({ method })}
        />
      )}
      {entry.anytime && <LimitFields {...form} />}
    </Folded>
  );
}

function MethodCard(props: { value: string; title: string; children: ReactNode }): ReactNode {
  return (
    <RadioCards.Item value={props.value}>
      <Flex as="span" direction="column" width="100%">
        <Text weight="medium">{props.title}</Text>
        <Hint>{props.children}</Hint>
      </Flex>
    </RadioCards.Item>
  );
}

function LimitFields(form: FormProps): ReactNode {
  const { draft, onChange } = form;
  return (
    <Grid columns="2" gap="4">
      <ChoiceField
        label="How long"
        hint="You can pause, quit and go on later."
        value={draft.limit}
        options={LIMITS}
        onChange={(limit) => onChange({ limit })}
      />
      {draft.limit === 'steps' && <NumberField form={form} name="steps" />}
      {draft.limit === 'seconds' && (
        <Grid columns="2" gap="2">
          <NumberField form={form} name="seconds" hint={null} />
          <ChoiceField
            label="Unit"
            value={draft.timeUnit}
            options={optionsOf(TIME_UNITS)}
            onChange={(timeUnit) => onChange({ timeUnit })}
          />
        </Grid>
      )}
    </Grid>
  );
}
