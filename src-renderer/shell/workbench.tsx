import { Button } from '@radix-ui/themes';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import type { GraphId, WorkspaceInfo } from '../../src-shared/api';
import { messageOf } from '../../src-shared/errors';
import { BacktestScreen } from '../backtest/backtest-screen';
import { CampaignScreen } from '../campaign/campaign-screen';
import { ImageSubject } from '../charts/tool-buttons';
import { CompareScreen } from '../compare/compare-screen';
import { MemberScope } from '../components/member-link';
import { EmptyState, Loading } from '../components/notice';
import { FollowUpScreen } from '../follow-up/follow-up-screen';
import { GraphScreen } from '../graph/graph-screen';
import { HistoryScreen } from '../history/history-screen';
import { MemberPage } from '../member/member-page';
import { NewRunScreen } from '../new-run/new-run-screen';
import { usePreparedRun } from '../run/preparation';
import { RunScreen } from '../run/run-screen';
import { compareScreenFrom } from '../state/entries';
import { useMenuCommand } from '../state/menu';
import {
  navigate,
  useCurrentGraph,
  useMemberPages,
  useScreen,
  type Screen,
} from '../state/navigation';
import { refresh, useReply } from '../state/requests';
import { toast } from '../state/toasts';
import { WatchScreen } from '../watch/watch-screen';
import { WelcomeScreen } from '../welcome/welcome-screen';
import { Sidebar } from './sidebar';

/** The window while a workspace is open. */
export function Workbench({ workspace }: { workspace: WorkspaceInfo }): ReactNode {
  const screen = useScreen();
  const graph = useCurrentGraph();
  const runs = useReply('runs.list', {}).data ?? [];

  const pages = useMemberPages();

  usePreparedRun();

  function show(screenOf: (graph: GraphId) => Screen): void {
    if (graph) navigate(screenOf(graph.id));
    else toast('Import a network first.');
  }
  useMenuCommand('show-graph', () => show((graph) => ({ kind: 'graph', graph })));
  useMenuCommand('new-run', () => show((graph) => ({ kind: 'new-run', graph })));
  useMenuCommand('show-history', () => show((graph) => ({ kind: 'history', graph })));
  useMenuCommand('show-compare', () => show((graph) => compareScreenFrom(screen, graph, runs)));

  const ownRun = screen.kind === 'run' || screen.kind === 'campaign' ? screen.run : null;
  const run = runs.find(({ id }) => id === ownRun);
  const subject = ownRun ?? graph?.id;
  return (
    <>
      <Sidebar workspace={workspace} />
      <div className="screens">
        <ImageSubject value={[graph?.name, run?.name].filter(Boolean).join(' · ')}>
          <main
            key={screen.kind === 'welcome' ? screen.kind : `${screen.kind} ${subject}`}
            inert={pages.length > 0}
          >
            <ErrorBoundary FallbackComponent={Failure}>
              <MemberScope value={graph ? { graph: graph.id, run: run?.id } : null}>
                <CurrentScreen />
              </MemberScope>
            </ErrorBoundary>
          </main>
          {pages.map((member, at) => (
            <main key={at} inert={at < pages.length - 1}>
              <ErrorBoundary FallbackComponent={Failure}>
                <MemberScope value={member}>
                  <MemberPage {...member} />
                </MemberScope>
              </ErrorBoundary>
            </main>
          ))}
        </ImageSubject>
      </div>
    </>
  );
}

function CurrentScreen(): ReactNode {
  const screen = useScreen();
  const graph = useCurrentGraph();
  const lists = [useReply('graphs.list', {}), useReply('runs.list', {})];
  const unread = lists.find((list) => list.isLoadingError);

  if (screen.kind === 'welcome') return <WelcomeScreen />;
  if (unread) return <Failure error={unread.error} resetErrorBoundary={() => void refresh('')} />;
  // What a remembered screen showed may since have been deleted, here or by another process.
  if (!graph) return lists.some((list) => list.isFetching) ? <Loading /> : <WelcomeScreen />;
  switch (screen.kind) {
    case 'graph':
      return <GraphScreen graph={graph} />;
    case 'watch':
      return <WatchScreen graph={graph} />;
    case 'new-run':
      return <NewRunScreen graph={graph} like={screen.like} />;
    case 'history':
      return <HistoryScreen graph={graph} />;
    case 'compare':
      return <CompareScreen graph={graph.id} runs={screen.runs} />;
    case 'follow-up':
      return <FollowUpScreen graph={graph} run={screen.run} />;
    case 'backtest':
      return <BacktestScreen graph={graph} />;
    case 'campaign':
      return <CampaignScreen run={screen.run} />;
    case 'run':
      return <RunScreen run={screen.run} start={screen.start} />;
  }
}

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <EmptyState
      icon={CircleAlert}
      title="This screen could not be shown"
      action={<Button onClick={() => resetErrorBoundary()}>Try again</Button>}
    >
      {messageOf(error)}
    </EmptyState>
  );
}
