import './sidebar.css';
import { IconButton, Tooltip } from '@radix-ui/themes';
import {
  BookOpen,
  CalendarCheck,
  ChartSpline,
  History,
  House,
  LayoutDashboard,
  Play,
  Plus,
  Rewind,
  Waypoints,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { WorkspaceInfo } from '../../src-shared/api/host';
import { attempt, pickAndImport } from '../state/commands';
import { openDialog } from '../state/dialogs';
import { compareScreenFrom, entriesOf } from '../state/entries';
import { navigate, useScreen, WELCOME } from '../state/navigation';
import { useReply } from '../state/requests';
import { useCurrentGraph, useRuns } from '../state/workspace';
import { LatestRuns } from './latest-runs';
import { ScreenLink, SidebarButton } from './sidebar-button';
import { ThemeMenu, WorkspaceMenu } from './sidebar-menus';

export function Sidebar({ workspace }: { workspace: WorkspaceInfo }): ReactNode {
  const graphs = useReply('graphs.list', {}).data;
  const current = useCurrentGraph();
  return (
    <nav className="sidebar" aria-label="Workspace">
      <WorkspaceMenu workspace={workspace} />
      <div className="sidebar-scroll">
        <ScreenLink icon={House} title="Welcome" to={WELCOME} />
        <div className="sidebar-heading">
          Graphs
          <Tooltip content="Import a network">
            <IconButton
              size="1"
              variant="ghost"
              color="gray"
              aria-label="Import a network"
              onClick={attempt(pickAndImport)}
            >
              <Plus size={16} />
            </IconButton>
          </Tooltip>
        </div>
        {graphs?.length === 0 && (
          <p className="sidebar-note">None yet. Drop a file anywhere to import it.</p>
        )}
        {graphs?.map((graph) => (
          <div key={graph.id} role="group" aria-label={graph.name}>
            <SidebarButton
              icon={Waypoints}
              title={graph.name}
              data-open={graph === current || undefined}
              onClick={() => navigate({ kind: 'graph', graph: graph.id })}
            />
            {graph === current && <GraphLinks graph={graph} />}
          </div>
        ))}
        <LatestRuns />
      </div>
      <div className="sidebar-footer">
        <SidebarButton
          icon={BookOpen}
          title="Concepts"
          onClick={() => openDialog({ kind: 'concepts' })}
        />
        <ThemeMenu />
      </div>
    </nav>
  );
}

function GraphLinks({ graph: { id: graph } }: { graph: GraphSummary }): ReactNode {
  const runs = useRuns(graph) ?? [];
  const screen = useScreen();
  return (
    <div className="sidebar-branch">
      <ScreenLink icon={LayoutDashboard} title="Overview" to={{ kind: 'graph', graph }} />
      <ScreenLink icon={Play} title="New run" to={{ kind: 'new-run', graph }} />
      <ScreenLink
        icon={History}
        title="History"
        note={entriesOf(runs).length || undefined}
        to={{ kind: 'history', graph }}
      />
      <ScreenLink icon={ChartSpline} title="Compare" to={compareScreenFrom(screen, graph, runs)} />
      <ScreenLink icon={CalendarCheck} title="Follow-up" to={{ kind: 'follow-up', graph }} />
      <ScreenLink icon={Rewind} title="Backtest" to={{ kind: 'backtest', graph }} />
    </div>
  );
}
