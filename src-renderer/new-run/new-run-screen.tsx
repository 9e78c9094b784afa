import { Button, Flex, Grid, RadioGroup } from '@radix-ui/themes';
import { RotateCcw } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import type { GraphSummary, RunId } from '../../src-shared/api';
import { objectiveOf } from '../../src-shared/objective';
import { isSet, LEAVING_NAMES, type SettingName } from '../../src-shared/plan';
import { Folded } from '../components/folded';
import { InlineError, Loading } from '../components/notice';
import { Page, Panel } from '../components/page';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { countOf } from '../text/format';
import { AdvancedPanel } from './advanced-panel';
import type { Change, Draft } from './draft';
import { changeDraft, resetDraft, useDraft } from './drafts';
import { FORM_ID, NumberField, type FormProps } from './form';
import { EarlierAnswers, ExclusionPanel, OtherLists } from './lists-panel';
import { MethodPanel } from './method-panel';
import { readDraft } from './read-draft';
import {
  CoreFields,
  CostFields,
  LeavingFields,
  RateFields,
  SettingField,
  ValueFields,
} from './setting-fields';
import { StartBar } from './start-bar';
import { readPlan, usualDraft } from './typed-plan';

interface Props {
  graph: GraphSummary;
  like?: RunId;
}

export function NewRunScreen({ graph, like }: Props): ReactNode {
  const draft = useDraft(graph);
  const { run, problems } = useMemo(() => readDraft(draft, graph), [draft, graph]);
  const earlier = useReply('runs.get', like === undefined ? null : { run: like });

  useEffect(() => {
    if (!earlier.data) return;
    resetDraft(graph, earlier.data);
    navigate({ kind: 'new-run', graph: graph.id });
  }, [earlier.data, graph]);

  if (like !== undefined && !earlier.error) return <Loading />;
  const form = {
    graph,
    draft,
    problems,
    formId: FORM_ID,
    onChange: (change: Change<Draft>) => changeDraft(graph, change),
  };
  return (
    <Page
      title="New run"
      description={`Find whom to ask to stay, among the ${countOf(graph.vertices, 'member')} of ${graph.name}.`}
      actions={
        <Button variant="soft" color="gray" onClick={() => resetDraft(graph)}>
          <RotateCcw size={14} /> Reset
        </Button>
      }
    >
      <InlineError error={earlier.error} />
      <Grid columns={{ initial: '1', lg: '2' }} gap="3" align="start">
        <Flex direction="column" gap="3">
          <BudgetPanel {...form} />
          <Panel title="How many will say yes?">
            <RateFields {...form} />
          </Panel>
          <ExclusionPanel {...form}>
            <EarlierAnswers {...form} />
          </ExclusionPanel>
        </Flex>
        <Flex direction="column" gap="3">
          <Folds {...form} />
          <AdvancedPanel {...form} />
        </Flex>
      </Grid>
      <StartBar
        run={run}
        typedAmount={draft.amount}
        problems={problems}
        onStarted={() => form.onChange({ name: '', startFrom: [] })}
      />
    </Page>
  );
}

function BudgetPanel(form: FormProps): ReactNode {
  const isBudget = form.draft.goalKind === 'budget';
  return (
    <Panel title={isBudget ? 'How much can you spend?' : 'What gain do you need?'}>
      <Grid columns="2" gap="4" align="start">
        <NumberField
          form={form}
          name="amount"
          label={isBudget ? 'Budget' : 'Target gain'}
          hint={unitOf(form.draft)}
        />
        <CostFields {...form} />
      </Grid>
    </Panel>
  );
}

/** What has a good default. A fold opens by itself where something else has been chosen. */
function Folds(form: FormProps): ReactNode {
  const { graph, draft, onChange } = form;
  const usual = usualDraft(graph);
  const isChanged = (...names: SettingName[]): boolean =>
    names.some((name) => (isSet(draft[name]) || isSet(usual[name])) && draft[name] !== usual[name]);
  return (
    <>
      <Folded
        isPanel
        title="Lists and values"
        summary="Who may be asked, and who counts"
        isNeeded={isChanged('only', 'keep', 'count', 'valueColumn', 'rankBy', 'decimalMark')}
      >
        <OtherLists {...form} />
        <ValueFields {...form} />
      </Folded>
      <Folded
        isPanel
        title="Departures and drift"
        summary="Who will leave, and how many ties will go"
        isNeeded={isChanged(...LEAVING_NAMES, 'drift')}
      >
        <LeavingFields {...form} />
        <SettingField name="drift" {...form} />
      </Folded>
      <Folded
        isPanel
        title="Goal and core"
        summary="A gain to reach, or one threshold for all members"
        isNeeded={draft.goalKind === 'target' || isChanged('core')}
      >
        <RadioGroup.Root
          aria-label="Goal"
          value={draft.goalKind}
          style={{ gap: 'var(--space-2)', marginBottom: 'var(--space-2)' }}
          onValueChange={(kind) => onChange({ goalKind: kind as Draft['goalKind'] })}
        >
          <RadioGroup.Item value="budget">Gain as much as a budget allows</RadioGroup.Item>
          <RadioGroup.Item value="target">Reach a gain as cheaply as possible</RadioGroup.Item>
        </RadioGroup.Root>
        <CoreFields {...form} />
      </Folded>
      <MethodPanel {...form} />
    </>
  );
}

function unitOf(draft: Draft): string {
  const { goalKind, costColumn, valueColumn } = draft;
  if (goalKind === 'budget') {
    return costColumn === null
      ? 'How many members you can ask.'
      : `The total of “${costColumn}” that you can spend.`;
  }
  return valueColumn === null
    ? `How many members you want ${objectiveOf(readPlan(draft).plan).lifted}.`
    : `The total of “${valueColumn}” that you want.`;
}
