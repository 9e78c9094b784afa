import { Button, Flex, Grid, RadioGroup } from '@radix-ui/themes';
import { RotateCcw } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import type { GraphSummary, RunId } from '../../src-shared/api';
import { objectiveOf } from '../../src-shared/objective';
import { InlineError, Loading } from '../components/notice';
import { Page, Panel } from '../components/page';
import { Term } from '../components/text';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { countOf } from '../text/format';
import { AdvancedPanel } from './advanced-panel';
import type { Change, Draft } from './draft';
import { changeDraft, resetDraft, useDraft } from './drafts';
import { FORM_ID, NumberField, type FormProps } from './form';
import { EarlierAnswers, ListsPanel } from './lists-panel';
import { MethodPanel } from './method-panel';
import { readDraft } from './read-draft';
import { AssumptionsPanel, CoreFields, WeightsPanel } from './setting-fields';
import { StartBar } from './start-bar';
import { readPlan } from './typed-plan';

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
      description={`Find whom to recruit in ${graph.name}, among its ${countOf(graph.vertices, 'member')}.`}
      actions={
        <Button variant="soft" color="gray" onClick={() => resetDraft(graph)}>
          <RotateCcw size={14} /> Reset
        </Button>
      }
    >
      <InlineError error={earlier.error} />
      <Grid columns={{ initial: '1', lg: 'minmax(0, 6fr) minmax(0, 5fr)' }} gap="4" align="start">
        <Flex direction="column" gap="4">
          <GoalPanel {...form} />
          <MethodPanel {...form} />
        </Flex>
        <Flex direction="column" gap="4">
          <AssumptionsPanel {...form} />
          <ListsPanel {...form}>
            <EarlierAnswers {...form} />
          </ListsPanel>
          <WeightsPanel {...form} />
          <AdvancedPanel {...form} />
        </Flex>
      </Grid>
      <StartBar
        run={run}
        problems={problems}
        onStarted={() => form.onChange({ name: '', startFrom: [] })}
      />
    </Page>
  );
}

function GoalPanel(form: FormProps): ReactNode {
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

function unitOf(draft: Draft): string {
  const { goalKind, costColumn, valueColumn } = draft;
  if (goalKind === 'budget') {
    return costColumn === null
      ? 'How many members you can recruit.'
      : `The total of “${costColumn}” that you can spend.`;
  }
  const { counted, coreName } = objectiveOf(readPlan(draft).plan);
  return valueColumn === null
    ? `How many anchors and followers you want${(counted ?? coreName) ? ', of those who count' : ''}.`
    : `The total of “${valueColumn}” that you want.`;
}
