import { DropdownMenu, IconButton } from '@radix-ui/themes';
import { ChevronsUpDown, Copy, FilePlus2, FolderOpen, Moon, Sun, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { THEMES, type WorkspaceInfo } from '../../src-shared/api/host';
import { Logo } from '../components/logo';
import { MenuItem } from '../components/more-menu';
import { refreshAppState, useAppearance, useAppState } from '../state/app-state';
import { attempt, WORKSPACE_COMMANDS } from '../state/commands';
import { call } from '../state/requests';

const THEME_TITLES = { system: 'Follow the system', light: 'Light', dark: 'Dark' };

export function WorkspaceMenu({ workspace }: { workspace: WorkspaceInfo }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger>
        <button type="button" className="sidebar-button sidebar-workspace" title={workspace.folder}>
          <Logo size={26} />
          <span className="sidebar-title">{workspace.name}</span>
          <ChevronsUpDown size={14} />
        </button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content variant="soft">
        <DropdownMenu.Label>Every change is saved as you make it.</DropdownMenu.Label>
        <MenuItem icon={FilePlus2} onSelect={WORKSPACE_COMMANDS.create}>
          New workspace…
        </MenuItem>
        <MenuItem icon={FolderOpen} onSelect={WORKSPACE_COMMANDS.open}>
          Open workspace…
        </MenuItem>
        <MenuItem icon={Copy} onSelect={WORKSPACE_COMMANDS.saveCopy}>
          Save a copy…
        </MenuItem>
        <DropdownMenu.Separator />
        <MenuItem icon={X} onSelect={WORKSPACE_COMMANDS.close}>
          Close workspace
        </MenuItem>
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

export function ThemeMenu(): ReactNode {
  const chosen = useAppState((state) => state?.theme);
  const Icon = useAppearance() === 'dark' ? Moon : Sun;
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger>
        <IconButton variant="ghost" color="gray" aria-label="Theme">
          <Icon size={15} />
        </IconButton>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content variant="soft">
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
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
