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
  type LucideIcon,
} from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { GraphSummary, WorkspaceInfo } from '../../src-shared/api';
import { ProgressBar } from '../components/progress-bar';
import { lookOf } from '../components/status-badge';
import { attempt, pickAndImport } from '../state/commands';
import {
  compareScreenFrom,
  entriesOf,
  isComparison,
  screenOf,
  workingRunOf,
  type Entry,
} from '../state/entries';
import { navigate, openDialog, useScreen, WELCOME, type Screen } from '../state/navigation';
import { useRunProgress } from '../state/progress';
import { useReply } from '../state/requests';
import { useCurrentGraph, useRuns } from '../state/workspace';
import { shortGainOf } from '../text/run-sentences';
import { ThemeMenu, WorkspaceMenu } from './sidebar-menus';
import './sidebar.css';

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

const SHOWN = 6;

/** The current graph's newest runs, and whatever is running anywhere in the workspace. */
function LatestRuns(): ReactNode {
  const graph = useCurrentGraph()?.id;
  const entries = entriesOf(useReply('runs.list', {}).data ?? []);
  const newest = entries.filter((entry) => entry.graph === graph).slice(0, SHOWN);
  const shown = entries.filter((entry) => entry.status === 'running' || newest.includes(entry));
  if (shown.length === 0) return null;
  return (
    <div role="group" aria-label="Latest runs">
      <div className="sidebar-heading">
        Latest runs <span>Gain</span>
      </div>
      {shown.map((entry) => (
        <EntryLink key={entry.id} entry={entry} />
      ))}
    </div>
  );
}

function EntryLink({ entry }: { entry: Entry }): ReactNode {
  const progress = useRunProgress(workingRunOf(entry));
  const { icon, color } = lookOf(entry);
  const isShown = useScreen((screen) =>
    screen.kind === 'run'
      ? entry.runs.some(({ id }) => id === screen.run)
      : screen.kind === 'compare' &&
        isComparison(entry) &&
        entry.runs.every(({ id }) => screen.runs.includes(id)),
  );
  return (
    <ScreenLink
      icon={icon}
      iconColor={`var(--${color}-11)`}
      title={entry.name}
      note={entry.best ? shortGainOf(entry.best) : undefined}
      to={screenOf(entry)}
      isShown={isShown}
    >
      {progress && (
        <span className="sidebar-progress" aria-hidden>
          <ProgressBar label={progress.phase} fraction={progress.fraction} />
        </span>
      )}
    </ScreenLink>
  );
}

interface Look {
  icon: LucideIcon;
  iconColor?: string;
  title: string;
  /** A figure at the right edge. */
  note?: ReactNode;
}

function SidebarButton(props: Look & ComponentProps<'button'>): ReactNode {
  const { icon: Icon, iconColor, note, children, ...button } = props;
  return (
    <button type="button" className="sidebar-button" {...button}>
      <Icon size={15} color={iconColor} />
      <span className="sidebar-title">{button.title}</span>
      {note !== undefined && <span className="sidebar-figure">{note}</span>}
      {children}
    </button>
  );
}

interface LinkProps extends Look {
  to: Screen;
  /** By default, whether a screen of its kind is. */
  isShown?: boolean;
  children?: ReactNode;
}

function ScreenLink({ to, isShown, ...look }: LinkProps): ReactNode {
  const shown = useScreen((screen) => isShown ?? screen.kind === to.kind);
  return <SidebarButton {...look} aria-current={shown && 'page'} onClick={() => navigate(to)} />;
}
