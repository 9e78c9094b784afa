import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import type { AppState, GraphId, WorkspaceInfo } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import type { Preferences, PreferenceValues } from './preferences';

const MAX_RECENT = 10;

type Entry = PreferenceValues['recent'][number];

export function describeWorkspace(path: string): WorkspaceInfo {
  const key = createHash('sha256').update(path).digest('hex').slice(0, 16);
  return { key, name: parse(path).name, folder: dirname(path) };
}

/** The workspaces that were open lately, each with the screen it was left on and its graphs' files. */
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
    return this.entryOf(path)?.screen ?? null;
  }

  /** Null unless the file is still there. */
  sourceOf(path: string, graph: GraphId): string | null {
    const source = this.entryOf(path)?.sources?.[graph];
    return source !== undefined && existsSync(source) ? source : null;
  }

  rememberSource(path: string, graph: GraphId, source: string): void {
    this.visit(path, { sources: { ...this.entryOf(path)?.sources, [graph]: source } });
  }

  /** Puts a workspace first. */
  visit(path: string, change: Partial<Entry> = {}): void {
    const others = this.preferences.values.recent.filter((entry) => entry.path !== path);
    const own = { path, screen: null, ...this.entryOf(path), ...change };
    this.preferences.update({ recent: [own, ...others].slice(0, MAX_RECENT) });
  }

  private entryOf(path: string): Entry | undefined {
    return this.preferences.values.recent.find((entry) => entry.path === path);
  }
}
