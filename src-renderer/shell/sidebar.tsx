import { DropdownMenu, IconButton, Tooltip } from '@radix-ui/themes';
import {
  BookOpen,
  CalendarCheck,
  ChartSpline,
  ChevronsUpDown,
  Copy,
  Eye,
  FilePlus2,
  FolderOpen,
  History,
  House,
  LayoutDashboard,
  Megaphone,
  Moon,
  Play,
  Plus,
  Rewind,
  Sun,
  Waypoints,
  X,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { GraphSummary, WorkspaceInfo } from '../../src-shared/api';
import { THEMES } from '../../src-shared/api/host';
import { distinctTitles } from '../../src-shared/run-names';
import { Logo } from '../components/logo';
import { Menu, MenuItem } from '../components/menu';
import { ProgressBar } from '../components/progress-bar';
import { lookOf } from '../components/status-badge';
import { Hint } from '../components/text';
import { refreshAppState, useAppearance, useAppState } from '../state/app-state';
import { attempt, pickAndImport, WORKSPACE_COMMANDS } from '../state/commands';
import {
  compareScreenFrom,
  entriesOf,
  isComparison,
  screenOf,
  workingRunOf,
  type Entry,
} from '../state/entries';
import {
  navigate,
  openDialog,
  useCurrentGraph,
  useRuns,
  useScreen,
  WELCOME,
  type Screen,
} from '../state/navigation';
import { useRunProgress } from '../state/progress';
import { call, useReply } from '../state/requests';
import { shortGainOf } from '../text/run-sentences';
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
          <Hint as="p" mx="2">
            None yet. Drop a file anywhere to import it.
          </Hint>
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
        <Campaigns />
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
      <ScreenLink icon={Eye} title="Watch list" to={{ kind: 'watch', graph }} />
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

/** Those that are open anywhere in the workspace, and the current graph's closed ones. */
function Campaigns(): ReactNode {
  const graph = useCurrentGraph()?.id;
  const screen = useScreen();
  const launches = (useReply('runs.list', {}).data ?? []).flatMap(({ id, launch, graph: own }) =>
    launch?.run === id && (launch.closedAt === null || own === graph) ? launch : [],
  );
  if (launches.length === 0) return null;
  return (
    <div role="group" aria-label="Campaigns">
      <div className="sidebar-heading">Campaigns</div>
      {launches.map(({ run, name, closedAt }) => (
        <ScreenLink
          key={run}
          icon={Megaphone}
          title={name}
          note={closedAt === null ? undefined : 'closed'}
          to={{ kind: 'campaign', run }}
          isShown={screen.kind === 'campaign' && screen.run === run}
        />
      ))}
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
  const titles = distinctTitles(shown);
  return (
    <div role="group" aria-label="Latest runs" className="sidebar-runs">
      <div className="sidebar-heading">
        Latest runs <span>Gain</span>
      </div>
      {shown.map((entry, at) => (
        <EntryLink key={entry.id} entry={entry} title={titles[at]} />
      ))}
    </div>
  );
}

function EntryLink({ entry, title }: { entry: Entry; title: string }): ReactNode {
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
      title={title}
      note={entry.best ? shortGainOf(entry.best, entry) : undefined}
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

const THEME_TITLES = { system: 'Follow the system', light: 'Light', dark: 'Dark' };

function WorkspaceMenu({ workspace }: { workspace: WorkspaceInfo }): ReactNode {
  return (
    <Menu
      align="start"
      button={
        <button type="button" className="sidebar-button sidebar-workspace" title={workspace.folder}>
          <Logo size={26} />
          <span className="sidebar-title">{workspace.name}</span>
          <ChevronsUpDown size={14} />
        </button>
      }
    >
      <DropdownMenu.Label>Every change is saved as you make it.</DropdownMenu.Label>
      <MenuItem icon={FilePlus2} label="New workspace…" onSelect={WORKSPACE_COMMANDS.create} />
      <MenuItem icon={FolderOpen} label="Open workspace…" onSelect={WORKSPACE_COMMANDS.open} />
      <MenuItem icon={Copy} label="Save a copy…" onSelect={WORKSPACE_COMMANDS.saveCopy} />
      <DropdownMenu.Separator />
      <MenuItem icon={X} label="Close workspace" onSelect={WORKSPACE_COMMANDS.close} />
    </Menu>
  );
}

function ThemeMenu(): ReactNode {
  const chosen = useAppState((state) => state?.theme);
  const Icon = useAppearance() === 'dark' ? Moon : Sun;
  return (
    <Menu
      align="start"
      button={
        <IconButton variant="ghost" color="gray" aria-label="Theme">
          <Icon size={15} />
        </IconButton>
      }
    >
      <DropdownMenu.RadioGroup value={chosen}>
        {THEMES.map((theme) => (
          <DropdownMenu.RadioItem
            key={theme}
            value={theme}
            onSelect={attempt(() => call('app.setTheme', { theme }).then(refreshAppState))}
          >
            {THEME_TITLES[theme]}
          </DropdownMenu.RadioItem>
        ))}
      </DropdownMenu.RadioGroup>
    </Menu>
  );
}
