/** The fields of a campaign, made from the declarations of its settings. */
import { Button, Flex, Grid, RadioGroup, Text, TextField } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { quietSentence } from '../../src-shared/leaving';
import { coreName } from '../../src-shared/objective';
import { isChance } from '../../src-shared/options/option';
import { isSet, SETTING_NAMES, SETTINGS, type SettingName } from '../../src-shared/plan';
import {
  CheckField,
  ChoiceField,
  optionsOf,
  TextInput,
  titled,
  type Option,
} from '../components/field';
import { Hint } from '../components/text';
import { attempt, pickAndJoin } from '../state/commands';
import { countOf, formatNumber } from '../text/format';
import type { PlanProps } from './form';
import { leavingChoice, leavingFieldOf } from './leaving-choice';
import { isInPlay, readPlan } from './typed-plan';

/** Columns with a stray word are offered too, last: the check then names the cell to mend. */
export function columnChoices(
  { columns, labelColumn }: GraphSummary,
  withActivity = false,
  none = 'The same for all',
): Option<string | null>[] {
  const names = columns
    .filter(({ name, numeric, ofActivity }) =>
      ofActivity ? withActivity && numeric : numeric || name !== labelColumn,
    )
    .sort((a, b) => Number(b.numeric) - Number(a.numeric))
    .map(({ name }) => name);
  return [{ value: null, title: none }, ...optionsOf(names)];
}

export function SettingField({
  name,
  hint,
  ...props
}: PlanProps & { name: SettingName; hint?: ReactNode }): ReactNode {
  const { graph, draft, formId } = props;
  const { takes, label, help, form, fills } = SETTINGS[name];
  const field = {
    label: form?.question ?? label,
    onChange: (value: unknown) => props.onChange({ [name]: value }),
  };
  const value = draft[name];
  if (takes === 'switch') return <CheckField {...field} checked={isSet(value)} />;
  if (takes === 'column') {
    // Activity may be what a member is worth, or is ranked by. It is no cost, and no rate.
    const withActivity = name === 'valueColumn' || name === 'rankBy';
    const options = columnChoices(graph, withActivity, form?.placeholder);
    return (
      (options.length > 1 || isSet(value)) && (
        <ChoiceField {...field} value={value} options={options} />
      )
    );
  }
  if (typeof takes === 'object' && 'choices' in takes)
    return (
      <ChoiceField
        {...field}
        value={value}
        options={[{ value: null, title: 'Detect' }, ...titled(takes.choices)]}
      />
    );
  const isOff = !isInPlay(name, draft);
  if (isOff && fills) return null;
  return (
    <TextInput
      {...field}
      form={formId}
      inputMode="decimal"
      hint={hint ?? form?.hint ?? help}
      disabled={isOff}
      value={isOff || typeof value !== 'string' ? '' : value}
      placeholder={isOff ? 'Each member’s own' : form?.placeholder}
      problem={readPlan(draft).problems[name]}
    >
      {isChance(takes) && <TextField.Slot side="right">%</TextField.Slot>}
    </TextInput>
  );
}

/** A setting that fills another's blanks stands under it. */
function Stacked({ names, ...form }: PlanProps & { names: SettingName[] }): ReactNode {
  return (
    <Flex direction="column" gap="2">
      {names.map((name) => (
        <SettingField key={name} name={name} {...form} />
      ))}
    </Flex>
  );
}

/** Shows nothing unless some of the graph's members are quiet. */
export function QuietMembers(form: PlanProps): ReactNode {
  const { activity } = form.graph;
  if (!activity?.quiet) return null;
  return (
    <Flex direction="column" gap="1" role="group" aria-label="Quiet members">
      <SettingField name="askQuiet" {...form} />
      <Hint>
        {quietSentence(activity)} {SETTINGS.askQuiet.form?.hint}
      </Hint>
    </Flex>
  );
}

/** A backtest has a forecast of its own, made at the cut. */
export function LeavingFields({
  isPast = false,
  ...form
}: PlanProps & { isPast?: boolean }): ReactNode {
  const { graph, draft, onChange } = form;
  const choice = leavingChoice(graph, draft, isPast || Boolean(graph.activity?.forecast), onChange);
  const field = leavingFieldOf(draft);
  return (
    <Grid columns="2" gap="4" align="start">
      <ChoiceField
        label={SETTINGS.leaveColumn.label}
        hint="An anchor who says yes stays."
        {...choice}
      />
      {field && <SettingField name={field} {...form} />}
    </Grid>
  );
}

export function RateFields(form: PlanProps): ReactNode {
  return (
    <Grid columns="2" gap="4" align="start">
      <SettingField name="rate" {...form} />
      <Stacked names={['rateColumn', 'defaultRate']} {...form} />
    </Grid>
  );
}

export function CostFields(form: PlanProps): ReactNode {
  const { graph, draft } = form;
  if (draft.costColumn !== null || columnChoices(graph).length > 1)
    return <Stacked names={['costColumn', 'defaultCost']} {...form} />;
  return (
    <Flex direction="column" align="start" gap="1">
      <Text weight="medium">{SETTINGS.costColumn.label}</Text>
      <Button variant="soft" color="gray" onClick={attempt(() => pickAndJoin(graph.id))}>
        Join a table…
      </Button>
      <Hint>To spend money, join a table with each member’s cost.</Hint>
    </Flex>
  );
}

export function ValueFields(form: PlanProps): ReactNode {
  const readsNumbers = SETTING_NAMES.some(
    (name) => SETTINGS[name].takes === 'column' && isSet(form.draft[name]),
  );
  return (
    <Grid columns="2" gap="4" align="start">
      <Stacked names={['valueColumn', 'defaultValue']} {...form} />
      <Stacked names={readsNumbers ? ['rankBy', 'decimalMark'] : ['rankBy']} {...form} />
    </Grid>
  );
}

/** Whether any rise counts, or only one into a given k-core. */
export function CoreFields(form: PlanProps): ReactNode {
  const { graph, draft, onChange } = form;
  const { core } = readPlan(draft).plan;
  return (
    <Flex direction="column" gap="3">
      <RadioGroup.Root
        aria-label="What counts"
        value={draft.core === null ? 'rise' : 'core'}
        style={{ gap: 'var(--space-2)' }}
        onValueChange={(what) =>
          onChange({ core: what === 'core' ? String(usualCore(graph)) : null })
        }
      >
        <RadioGroup.Item value="rise">
          Count everyone who becomes more firmly embedded
        </RadioGroup.Item>
        <RadioGroup.Item value="core">
          Count only those who reach one coreness that I choose
        </RadioGroup.Item>
      </RadioGroup.Root>
      {draft.core !== null && (
        <SettingField {...form} name="core" hint={core !== null && describeCore(graph, core)} />
      )}
    </Flex>
  );
}

function sizeOfCore({ corenessCounts }: GraphSummary, core: number): number {
  return corenessCounts.slice(core).reduce((sum, count) => sum + count, 0);
}

/** The largest core that leaves out at least half of the members. */
function usualCore(graph: GraphSummary): number {
  let core = 1;
  while (sizeOfCore(graph, core) > graph.vertices / 2) core++;
  return core;
}

function describeCore(graph: GraphSummary, core: number): string {
  const size = `${formatNumber(sizeOfCore(graph, core))} of ${countOf(graph.vertices, 'member')}`;
  return `Those with ${countOf(core, 'tie')} to others like them are the ${coreName(core)}. It now has ${size}.`;
}
