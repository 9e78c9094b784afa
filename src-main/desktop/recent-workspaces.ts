import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import type { AppState, WorkspaceInfo } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import type { Preferences } from './preferences';

const MAX_RECENT = 10;

export function describeWorkspace(path: string): WorkspaceInfo {
  const key = createHash('sha256').update(path).digest('hex').slice(0, 16);
  return { key, name: parse(path).name, folder: dirname(path) };
}

/** The workspaces that were open lately, each with the screen it was left on. */
export class RecentWorkspaces {
  constructor(private readonly preferences: Preferences) {}

  list(): AppState['recent'] {
    return this.preferences.values.recent.map(({ path }) => ({
      ...describeWorkspace(path),
      missing: !existsSync(path),
    }));
  }

  pathOf(key: string): string {
    const { recent } = this.preferences.values;
    const found = recent.find(({ path }) => describeWorkspace(path).key === key);
    if (!found) throw new InputError('That is not a recent workspace. Open it from the File menu.');
    return found.path;
  }

  screenOf(path: string): string | null {
    return this.preferences.values.recent.find((entry) => entry.path === path)?.screen ?? null;
  }

  /** Puts a workspace first. */
  visit(path: string, screen: string | null): void {
    const others = this.preferences.values.recent.filter((entry) => entry.path !== path);
    this.preferences.update({ recent: [{ path, screen }, ...others].slice(0, MAX_RECENT) });
  }
}
