import { Button, Flex, Grid } from '@radix-ui/themes';
import { RotateCcw } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import type { GraphSummary, RunId } from '../../src-shared/api';
import { InlineError, Loading } from '../components/notice';
import { Page } from '../components/page';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { countOf } from '../text/format';
import { AdvancedPanel } from './advanced-panel';
import type { Change, Draft } from './draft';
import { changeDraft, resetDraft, useDraft } from './drafts';
import { FORM_ID } from './form';
import { GoalPanel } from './goal-panel';
import { EarlierAnswers, ListsPanel } from './lists-panel';
import { MethodPanel } from './method-panel';
import { readDraft } from './read-draft';
import { AssumptionsPanel, WeightsPanel } from './setting-fields';
import { StartBar } from './start-bar';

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
