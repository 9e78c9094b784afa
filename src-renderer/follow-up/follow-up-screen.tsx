import { Button, DropdownMenu, Flex, Grid } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { CalendarCheck, Download, FileUp, Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GraphSummary, RunId, RunSummary } from '../../src-shared/api';
import { formatGoal } from '../../src-shared/goal';
import { comeBackSentence, rateSentence } from '../../src-shared/results';
import { FolderButton } from '../components/buttons';
import { ExportMenu } from '../components/export-menu';
import { CheckField, ChoiceField } from '../components/field';
import { MemberScope } from '../components/member-link';
import { EmptyState, InlineError, Loading, Notice, ReadingNotes } from '../components/notice';
import { Page, Panel } from '../components/page';
import { resetDraft } from '../new-run/drafts';
import { attempt, pickAndUpdate, startRun } from '../state/commands';
import { descendsFrom, navigate } from '../state/navigation';
import { call, useReply } from '../state/requests';
import { useSourceFile } from '../state/source-files';
import { ModelCheck } from './model-check';
import { GonePanels, StayedPanel } from './outcome-report';

export function FollowUpScreen({
  graph,
  run: wanted,
}: {
  graph: GraphSummary;
  run?: RunId;
}): ReactNode {
  const graphs = useReply('graphs.list', {}).data ?? [];
  const all = useReply('runs.list', {}).data ?? [];
  // Replacements are followed up on with their campaign.
  const runs = all.filter(
    (run) =>
      run.best &&
      (run.launch?.run ?? run.id) === run.id &&
      (run.graph === graph.id || descendsFrom(graph, run.graph, graphs)),
  );
  const updatesFor = (run: RunSummary): GraphSummary[] =>
    graphs.filter((other) => descendsFrom(other, run.graph, graphs));
  const run =
    runs.find(({ id }) => id === (all.find((each) => each.id === wanted)?.launch?.run ?? wanted)) ??
    runs.find(({ launch }) => launch) ??
    runs.find((each) => updatesFor(each).length > 0) ??
    runs.at(0);
  const earlier = graphs.find(({ id }) => id === run?.graph);
  const description = 'Who stayed, and whether a campaign made a difference.';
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
  const titleOf = ({ name, launch, graph: own }: RunSummary): string =>
    (launch?.name ?? name) +
    (own === graph.id ? '' : ` (${graphs.find(({ id }) => id === own)?.name})`);
  return (
    <Page
      title="Follow-up"
      description={description}
      actions={(later || run.launch?.isFollowedUp) && fromFile}
    >
      <Grid columns="2" gap="4">
        <ChoiceField
          label="Campaign or list"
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
      {later || run.launch?.isFollowedUp ? (
        <MemberScope key={`${run.id} ${later?.id}`} value={{ graph: earlier.id, run: run.id }}>
          <Findings run={run} later={later} />
          {later && <ModelCheck run={run} earlier={earlier} later={later} />}
        </MemberScope>
      ) : (
        <EmptyState icon={CalendarCheck} title="There is no later log yet" action={fromFile}>
          {run.launch && `${comeBackSentence(run.launch, earlier.recipe?.ahead)} `}It is read with
          the recipe of {earlier.name}, but with all its months, and is kept as an update of that
          graph.
        </EmptyState>
      )}
    </Page>
  );
}

function Findings({ run, later }: { run: RunSummary; later?: GraphSummary }): ReactNode {
  const [activity, setActivity] = useState<'source' | 'both'>();
  const file = useSourceFile(later);
  const log = later && file ? { graph: later.id, file: file.handle, activity } : null;
  // Asking stores the finding, and the exports must be of the one on the screen.
  const { data: outcome, error } = useReply(
    'later.outcome',
    file === undefined ? null : { run: run.id, log },
    { version: run.launch?.run ?? run.best?.id, keepPrevious: true, askAfresh: true },
  );
  const detail = useReply('runs.get', { run: run.id }).data;
  if (!outcome && !error) return <Loading>Finding who stayed…</Loading>;
  return (
    <>
      <InlineError error={error} />
      {outcome?.results === null && <Notice tone="warning">{outcome.whyUnknown}</Notice>}
      {outcome?.results && (
        <StayedPanel
          results={outcome.results}
          actions={
            detail?.launch && (
              <ExportMenu
                run={detail}
                list={{ launch: detail.launch.run }}
                contents={['results', 'report']}
              >
                <Button variant="soft">
                  <Download size={14} /> Export <DropdownMenu.TriggerIcon />
                </Button>
              </ExportMenu>
            )
          }
        >
          <ReadingNotes warnings={outcome.warnings} />
          {log && (
            <CheckField
              label="The log has no direction: count a row for both of its members"
              checked={outcome.results.countsEitherEnd}
              onChange={(isTicked) => setActivity(isTicked ? 'both' : 'source')}
            />
          )}
        </StayedPanel>
      )}
      {later && <NextRoundPanel run={run} later={later} rate={outcome?.results?.rate ?? null} />}
      {outcome?.results && <GonePanels outcome={outcome} />}
    </>
  );
}

function NextRoundPanel({
  run,
  later,
  rate,
}: {
  run: RunSummary;
  later: GraphSummary;
  rate: number | null;
}): ReactNode {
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
      description={`The same run (${formatGoal(run.settings.goal, run.plan)}) on the later network. It keeps those who accepted${run.launch?.isFollowedUp ? ' and stayed' : ''}, does not ask those who declined, and chooses the rest afresh.${rate === null ? '' : ` ${rateSentence(rate)}`}`}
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
