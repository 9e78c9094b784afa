import { Button, Tabs } from '@radix-ui/themes';
import { Clock, ListX, Pause } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type {
  AnchorSet,
  AnchorSetId,
  GraphSummary,
  MemberAnswer,
  RunDetail,
  RunId,
  RunSummary,
} from '../../src-shared/api';
import { METHODS } from '../../src-shared/methods';
import { assumptionsOf } from '../../src-shared/plan';
import { EmptyState, InlineError, Loading } from '../components/notice';
import { navigate, useGraph } from '../state/navigation';
import { isIdle, useRunProgress } from '../state/progress';
import { useReply } from '../state/requests';
import { countOf } from '../text/format';
import { BenefitTab } from './benefit-tab';
import { DetailsTab } from './details-tab';
import { Workbench } from './preparation';
import { RiskTab } from './risk-tab';
import { RunPage } from './run-page';
import { SearchTab } from './search-tab';
import { SetChoice } from './set-choice';
import { NO_SELECTION, type Select, type Selection, type ShownList } from './shown-list';
import { WhatIfTab } from './what-if/what-if-tab';
import './run.css';

const TABS = {
  search: 'Search',
  anchors: 'Anchors',
  whatIf: 'What if',
  risk: 'Risk',
  benefit: 'Who benefits',
  details: 'Details',
};
type Tab = keyof typeof TABS;

const NOTHING_SAID: MemberAnswer[] = [];

interface Props {
  run: RunId;
  start?: Partial<Selection>;
}

export function RunScreen({ run: id, start }: Props): ReactNode {
  const { data: run, error } = useReply('runs.get', { run: id });
  const graph = useGraph(run?.graph ?? null);
  if (!run || !graph) return error ? <InlineError error={error} /> : <Loading />;
  const { columns, labelColumn } = run;
  return <OpenRun key={id} graph={{ ...graph, columns, labelColumn }} run={run} start={start} />;
}

function OpenRun(props: Pick<Props, 'start'> & { graph: GraphSummary; run: RunDetail }): ReactNode {
  const { graph, run, start } = props;
  const { anytime } = METHODS[run.settings.method];
  const isFinished = run.status === 'finished';
  const [tab, setTab] = useState<Tab>(anytime && !isFinished && !start ? 'search' : 'anchors');
  const [selection, setSelection] = useState({ ...NO_SELECTION, ...start });
  const [draft, setDraft] = useState<string[] | null>(null);
  const select: Select = (change) => setSelection((old) => ({ ...old, ...change }));

  // A search that ends while it is watched opens on its list.
  const [wasFinished, setWasFinished] = useState(isFinished);
  if (isFinished !== wasFinished) {
    setWasFinished(isFinished);
    if (isFinished && tab === 'search') {
      setSelection(NO_SELECTION);
      setTab('anchors');
    }
  }

  // A list that is being studied stays put while the search finds better ones.
  const best = run.best?.id ?? null;
  const studying = anytime && run.status === 'running' && tab !== 'search';
  if (studying && selection.set === null && best !== null) select({ set: best });

  const anchorSet = run.anchorSets.some(({ id }) => id === selection.set) ? selection.set : best;
  const { set, error, isLoading } = useMeasuredSet(run, anchorSet);
  const said = useReply('consents.ofRun', anchorSet === null ? null : { run: run.id });
  const answers = said.data ?? NOTHING_SAID;
  const list: ShownList | null =
    set && set.size > 0
      ? { graph, run, set, answers, size: Math.min(selection.size ?? set.size, set.size) }
      : null;

  function show(chosen: AnchorSetId | null): void {
    setSelection({ ...NO_SELECTION, set: chosen === best ? null : chosen });
    setDraft(null);
  }

  function open(chosen: AnchorSetId): void {
    show(chosen);
    setTab('anchors');
  }

  function switchTo(next: Tab): void {
    if (next === 'search' && set?.origin === 'method' && set.id !== best) show(null);
    setTab(next);
  }

  function content(): ReactNode {
    if (tab === 'search') return <SearchTab run={run} onOpen={open} />;
    if (tab === 'details') return <DetailsTab run={run} list={list} />;
    if (list === null) return isLoading ? <Loading /> : <NoList run={run} />;
    if (tab === 'whatIf')
      return <WhatIfTab list={list} draft={draft} onDraft={setDraft} onSaved={open} />;
    if (tab === 'risk') return <RiskTab list={list} />;
    if (tab === 'benefit') return <BenefitTab list={list} />;
    return <Workbench list={list} selection={selection} select={select} />;
  }

  return (
    <RunPage run={run} list={list} draft={tab === 'whatIf' ? draft : null}>
      <InlineError error={error ?? said.error} />
      <Tabs.Root className="run-tabs" value={tab} onValueChange={(next) => switchTo(next as Tab)}>
        <div className="run-tab-bar">
          <Tabs.List aria-label="Views of the run">
            {Object.entries(TABS)
              .filter(([name]) => anytime || name !== 'search')
              .map(([name, title]) => (
                <Tabs.Trigger key={name} value={name} aria-label={title}>
                  {title}
                </Tabs.Trigger>
              ))}
          </Tabs.List>
          {list && <SetChoice list={list} onChoose={show} />}
        </div>
        <Tabs.Content className="run-tab" value={tab} tabIndex={-1}>
          {content()}
        </Tabs.Content>
      </Tabs.Root>
    </RunPage>
  );
}

/** Why there are no anchors to show, and what to do about it. */
function NoList({ run }: { run: RunSummary }): ReactNode {
  const chosen = useRunProgress(run)?.anchors ?? 0;
  switch (run.status) {
    case 'running':
      return (
        <Loading>
          Looking for anchors{chosen > 0 ? `: ${countOf(chosen, 'anchor')} so far` : '…'}
        </Loading>
      );
    case 'queued':
      return (
        <EmptyState icon={Clock} title="Waiting its turn">
          Runs work one at a time. This one starts when those before it finish or are paused.
        </EmptyState>
      );
    case 'paused':
      return (
        <EmptyState icon={Pause} title="Paused before its first list">
          Resume it to go on from where it was.
        </EmptyState>
      );
    case 'finished':
    case 'failed':
      return (
        <EmptyState
          icon={ListX}
          title="This run ended with no anchors"
          action={
            <Button onClick={() => navigate({ kind: 'new-run', graph: run.graph, like: run.id })}>
              Run again with changes
            </Button>
          }
        >
          Try more time, a larger budget, or fewer limits on who may be asked.
        </EmptyState>
      );
  }
}

/** One of a run's lists. If the run assumes anything and was cut short, the list is measured here. */
function useMeasuredSet(
  run: RunDetail,
  anchorSet: AnchorSetId | null,
): { set: AnchorSet | undefined; error: Error | null; isLoading: boolean } {
  const assumptions = assumptionsOf(run.plan);
  const request = anchorSet === null ? null : { anchorSet };
  const {
    data: stored,
    error,
    isLoading,
  } = useReply('anchorSets.get', request, { keepPrevious: true });
  const isDue = assumptions && stored?.expectation === null && isIdle(run);
  const measured = useReply(
    'sampling.expectation',
    isDue ? { anchorSet: stored.id, assumptions } : null,
  );
  const set = useMemo(
    () => (stored && measured.data ? { ...stored, expectation: measured.data } : stored),
    [stored, measured.data],
  );
  return { set, error: error ?? measured.error, isLoading };
}
