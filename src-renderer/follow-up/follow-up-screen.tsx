import { Button, Flex, Grid } from '@radix-ui/themes';
import { CalendarCheck, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunId } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { RunSummary } from '../../src-shared/api/runs';
import { EmptyState, Loading } from '../components/empty-state';
import { ChoiceField } from '../components/field';
import { FolderButton } from '../components/folder-button';
import { InlineError } from '../components/notice';
import { Page } from '../components/page';
import { attempt, pickAndUpdate } from '../state/commands';
import { navigate } from '../state/navigation';
import { useReply } from '../state/requests';
import { descendsFrom } from '../state/workspace';
import { FollowUpReport } from './follow-up-report';
import { NextRoundPanel } from './next-round-panel';

export function FollowUpScreen({
  graph,
  run: wanted,
}: {
  graph: GraphSummary;
  run?: RunId;
}): ReactNode {
  const graphs = useReply('graphs.list', {}).data ?? [];
  const runs = (useReply('runs.list', {}).data ?? []).filter(
    (run) => run.best && (run.graph === graph.id || descendsFrom(graph, run.graph, graphs)),
  );
  const updatesFor = (run: RunSummary): GraphSummary[] =>
    graphs.filter((other) => descendsFrom(other, run.graph, graphs));
  const run =
    runs.find(({ id }) => id === wanted) ??
    runs.find((each) => updatesFor(each).length > 0) ??
    runs.at(0);
  const earlier = graphs.find(({ id }) => id === run?.graph);
  const description = 'What became of a list, now that the network has moved.';
  if (!run || !earlier) {
    return (
      <Page title="Follow-up" description={description}>
        <EmptyState
          icon={CalendarCheck}
          title="No list to follow up on yet"
          action={
            <Button onClick={() => navigate({ kind: 'new-run', graph: graph.id })}>
              Find anchors
            </Button>
          }
        >
          Make a run first. When you have a later file, come back to see how its list held.
        </EmptyState>
      </Page>
    );
  }

  const updates = updatesFor(run);
  const later = updates.includes(graph) ? graph : updates.at(-1);
  const fromFile = (
    <Flex gap="2">
      <Button
        variant={later ? 'soft' : 'solid'}
        onClick={attempt(() => pickAndUpdate(earlier, run.id))}
      >
        <FileUp size={14} /> Choose a later file…
      </Button>
      <FolderButton
        label="Choose a later folder…"
        onClick={attempt(() => pickAndUpdate(earlier, run.id, true))}
      />
    </Flex>
  );
  const titleOf = ({ name, graph: own }: RunSummary): string =>
    own === graph.id ? name : `${name} (${graphs.find(({ id }) => id === own)?.name})`;
  return (
    <Page title="Follow-up" description={description} actions={later && fromFile}>
      <Grid columns="2" gap="4">
        <ChoiceField
          label="The list of"
          value={run.id}
          options={runs.map((each) => ({ value: each.id, title: titleOf(each) }))}
          onChange={(chosen) => navigate({ kind: 'follow-up', graph: graph.id, run: chosen })}
        />
        {later && (
          <ChoiceField
            label="Later network"
            value={later.id}
            options={updates.map(({ id, name }) => ({ value: id, title: name }))}
            onChange={(chosen) => navigate({ kind: 'follow-up', graph: chosen, run: run.id })}
          />
        )}
      </Grid>
      {later ? (
        <Findings key={`${run.id} ${later.id}`} run={run} earlier={earlier} later={later} />
      ) : (
        <EmptyState icon={CalendarCheck} title="There is no later network yet" action={fromFile}>
          It is read with the recipe of {earlier.name}, less its span, and is kept as an update of
          that graph.
        </EmptyState>
      )}
    </Page>
  );
}

function Findings({
  run,
  earlier,
  later,
}: {
  run: RunSummary;
  earlier: GraphSummary;
  later: GraphSummary;
}): ReactNode {
  const { data, error } = useReply(
    'later.followUp',
    { run: run.id, later: later.id },
    { version: run.best?.id },
  );
  if (!data)
    return error ? (
      <InlineError error={error} />
    ) : (
      <Loading>Setting the list against the later network…</Loading>
    );
  return (
    <FollowUpReport found={data} earlier={earlier}>
      <NextRoundPanel run={run} later={later} />
    </FollowUpReport>
  );
}
