import { DropdownMenu, IconButton } from '@radix-ui/themes';
import { ChevronsUpDown, Copy, FilePlus2, FolderOpen, Moon, Sun, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { WorkspaceInfo } from '../../src-shared/api';
import { THEMES } from '../../src-shared/api/host';
import { Logo } from '../components/logo';
import { Menu, MenuItem } from '../components/menu';
import { refreshAppState, useAppearance, useAppState } from '../state/app-state';
import { attempt, WORKSPACE_COMMANDS } from '../state/commands';
import { call } from '../state/requests';

const THEME_TITLES = { system: 'Follow the system', light: 'Light', dark: 'Dark' };

export function WorkspaceMenu({ workspace }: { workspace: WorkspaceInfo }): ReactNode {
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

export function ThemeMenu(): ReactNode {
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
