import { Button, Flex, Grid, Text } from '@radix-ui/themes';
import { useIsMutating } from '@tanstack/react-query';
import { FileUp, Play, Rewind } from 'lucide-react';
import { useEffect, useMemo, type ReactNode } from 'react';
import type { GraphSummary, PickedFile } from '../../src-shared/api';
import { messageOf } from '../../src-shared/errors';
import { BACKTEST } from '../../src-shared/options/parameters';
import { isSelective, withoutSpan } from '../../src-shared/recipe';
import { FolderButton, QuietButton } from '../components/buttons';
import { TextInput } from '../components/field';
import { EmptyState, InlineError } from '../components/notice';
import { Page, PageFoot, Panel } from '../components/page';
import { PhaseProgress } from '../components/progress-bar';
import { RecipeFields, RecipeOutcome } from '../import/recipe-fields';
import { useRecipePreview } from '../import/use-recipe-preview';
import { READING_LIST } from '../new-run/add-to-list';
import { CampaignFields } from '../new-run/campaign-fields';
import { changed, type Change } from '../new-run/draft';
import { createPerGraph, useAppState } from '../state/app-state';
import { attempt } from '../state/commands';
import { useBacktestProgress } from '../state/progress';
import { call, refresh, useReply, type Request } from '../state/requests';
import { rememberSource, useSourceFile } from '../state/source-files';
import { toast } from '../state/toasts';
import { countOf } from '../text/format';
import { freshForm, readForm, spanThatWorks, type BacktestForm } from './backtest-form';
import { BacktestResult } from './backtest-result';

export function BacktestScreen({ graph }: { graph: GraphSummary }): ReactNode {
  const file = useSourceFile(graph);
  const stored = useReply('later.backtests', {}).data?.filter((own) => own.graph === graph.id);
  const outcome = useOutcomes((outcomes) => outcomes[graph.id]);
  const [pick, pickFolder] = [false, true].map((folder) =>
    attempt(async () => {
      const picked = await call('files.pick', { purpose: 'log', folder });
      if (picked) await rememberSource(graph.id, picked);
    }),
  );
  return (
    <Page
      title="Backtest"
      description="Would it have worked? Choose lists on past months of your log, and see how they held in the months after."
      actions={
        file && (
          <>
            <QuietButton disabled={outcome?.state === 'working'} onClick={pick}>
              <FileUp size={14} /> Another log…
            </QuietButton>
            <FolderButton
              label="Another folder…"
              disabled={outcome?.state === 'working'}
              onClick={pickFolder}
            />
          </>
        )
      }
    >
      {stored?.[0] && <BacktestResult key={stored[0].id} graph={graph} stored={stored} />}
      {file && <Settings key={file.handle} graph={graph} file={file} />}
      {file === null && (
        <EmptyState
          icon={Rewind}
          title="Choose the log"
          action={
            <Flex gap="3">
              <Button onClick={pick}>Choose a dated log…</Button>
              <Button variant="soft" onClick={pickFolder}>
                Choose a folder…
              </Button>
            </Flex>
          }
        >
          A backtest needs the rows behind the graph: a table of ties with a time for each. It is
          read with the recipe of {graph.name}, which you can change. This computer will remember
          where the file is.
        </EmptyState>
      )}
    </Page>
  );
}

function Settings({ graph, file }: { graph: GraphSummary; file: PickedFile }): ReactNode {
  const [form, change] = useBacktestForm(graph);
  const outcome = useOutcomes((outcomes) => outcomes[graph.id]);
  const isAnyWorking = useOutcomes((outcomes) =>
    Object.values(outcomes).some((each) => each?.state === 'working'),
  );
  const isWorking = outcome?.state === 'working';
  const previewed = useRecipePreview(file, form.typed);
  const { options } = previewed;
  const { settings, plan, problems } = readForm(form, options);
  const { timeline, isCounting } = previewed;
  const isFitted = form.fittedTo === file.handle;
  useEffect(() => {
    if (isFitted || timeline.length === 0) return;
    change(({ typed, ahead }) => ({
      typed: { ...typed, ...spanThatWorks(typed, timeline, Number(ahead) || BACKTEST.ahead) },
      fittedTo: file.handle,
    }));
  });
  const isReadingList = useIsMutating(READING_LIST) > 0;
  const isReady = previewed.isReadable && (isFitted || !isCounting);
  const field = (name: 'budget' | 'ahead' | 'seconds', label: string): ReactNode => (
    <TextInput
      label={label}
      inputMode="decimal"
      value={form[name]}
      problem={problems[name]}
      disabled={isWorking}
      onChange={(text) => change({ [name]: text })}
    />
  );
  const moves = settings?.window
    ? `The window of ${countOf(settings.window, 'month')} then moves on, a month at a time.`
    : 'The window then grows by a month at a time. If you give it a first month too, it keeps its length and moves on.';
  return (
    <form
      style={{ display: 'contents' }}
      onSubmit={(event) => {
        event.preventDefault();
        const recipe = { ...withoutSpan(options), until: options.until };
        if (settings)
          void runBacktest({ graph: graph.id, file: file.handle, recipe, settings, plan });
      }}
    >
      <section className="panel" aria-label="Lists">
        <Grid columns="4" gap="3">
          {field('budget', plan.costColumn === null ? 'Anchors' : 'Total cost')}
          {field('ahead', 'Months ahead')}
          {field('seconds', 'Seconds for the search')}
        </Grid>
        <CampaignFields isPast graph={graph} draft={form} onChange={change} />
      </section>
      <Panel
        title={`The first window in ${file.name}`}
        description={problems.span ?? `The lists are chosen on this span alone. ${moves}`}
      >
        <RecipeFields
          isBacktest
          typed={form.typed}
          previewed={previewed}
          disabled={isWorking}
          onChange={(typed) => change({ typed })}
        />
      </Panel>
      <PageFoot>
        <InlineError error={outcome?.state === 'failed' ? outcome.message : problems.plan} />
        <Flex align="center" justify="end" gap="2">
          {isWorking ? (
            <Working />
          ) : (
            isSelective(options) && <RecipeOutcome previewed={previewed} />
          )}
          {isAnyWorking && !isWorking && <Text color="gray">Another backtest is running.</Text>}
          <Button disabled={!settings || !isReady || isAnyWorking || isReadingList}>
            <Play size={14} /> Run backtest
          </Button>
        </Flex>
      </PageFoot>
    </form>
  );
}

function Working(): ReactNode {
  const progress = useBacktestProgress();
  return (
    <>
      {progress && <PhaseProgress label="Backtest progress" {...progress} />}
      <QuietButton onClick={attempt(() => call('later.cancelBacktest', {}))}>Cancel</QuietButton>
    </>
  );
}

/** Of a backtest that has stored no result. */
type Outcome = { state: 'working' } | { state: 'failed'; message: string };

const useForms = createPerGraph<BacktestForm>();
/** A backtest goes on while the user looks at other screens. */
const useOutcomes = createPerGraph<Outcome>();

function useBacktestForm(
  graph: GraphSummary,
): [BacktestForm, (change: Change<BacktestForm>) => void] {
  const kept = useForms((forms) => forms[graph.id]);
  const form = useMemo(() => kept ?? freshForm(graph), [kept, graph]);
  return [
    form,
    (change) =>
      useForms.setState((forms) => ({ [graph.id]: changed(forms[graph.id] ?? form, change) })),
  ];
}

async function runBacktest(request: Request<'later.backtest'>): Promise<void> {
  const { graph } = request;
  const workspaceKey = (): string | undefined => useAppState.getState()?.workspace?.key;
  const startedIn = workspaceKey();
  useOutcomes.setState({ [graph]: { state: 'working' } });
  useBacktestProgress.setState({ phase: 'Starting', fraction: 0 }, true);
  const outcome = await call('later.backtest', request).then(
    async (id) =>
      void (id === null ? toast('The backtest was cancelled.') : await refresh('later.backtests')),
    (error: unknown): Outcome => ({ state: 'failed', message: messageOf(error) }),
  );
  if (workspaceKey() === startedIn) useOutcomes.setState({ [graph]: outcome });
}
