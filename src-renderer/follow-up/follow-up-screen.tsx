import { Button, Flex, Grid } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { CalendarCheck, FileUp, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GraphSummary, RunId, RunSummary } from '../../src-shared/api';
import { formatGoal } from '../../src-shared/goal';
import { FolderButton } from '../components/buttons';
import { ChoiceField } from '../components/field';
import { MemberScope } from '../components/member-link';
import { EmptyState, InlineError, Loading } from '../components/notice';
import { Page, Panel } from '../components/page';
import { resetDraft } from '../new-run/drafts';
import { attempt, pickAndUpdate, startRun } from '../state/commands';
import { descendsFrom, navigate } from '../state/navigation';
import { call, useReply } from '../state/requests';
import { FollowUpReport } from './follow-up-report';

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
    <MemberScope value={{ graph: earlier.id, run: run.id }}>
      <FollowUpReport found={data} earlier={earlier}>
        <NextRoundPanel run={run} later={later} />
      </FollowUpReport>
    </MemberScope>
  );
}

function NextRoundPanel({ run, later }: { run: RunSummary; later: GraphSummary }): ReactNode {
  const plan = useMutation({
    mutationFn: async ({ inForm }: { inForm: boolean }) => {
      const next = await call('later.nextRound', { run: run.id, later: later.id });
      // The form shows what stands in the way, such as newcomers with no cost, and has the cure.
      const verdict = inForm ? null : await call('runs.check', next);
      if (verdict?.problem === null && verdict.warning === null) return void (await startRun(next));
      resetDraft(later, next);
      navigate({ kind: 'new-run', graph: later.id });
    },
  });
  return (
    <Panel
      title="Next round"
      description={`The same run (${formatGoal(run.settings.goal, run.plan)}) on the later network. It keeps those who accepted, does not ask those who declined, and chooses the rest afresh.`}
      actions={
        <>
          <Button
            variant="soft"
            disabled={plan.isPending}
            onClick={() => plan.mutate({ inForm: true })}
          >
            Change settings…
          </Button>
          <Button loading={plan.isPending} onClick={() => plan.mutate({ inForm: false })}>
            <Play size={14} /> Plan the next round
          </Button>
        </>
      }
    >
      <InlineError error={plan.error} />
    </Panel>
  );
}
