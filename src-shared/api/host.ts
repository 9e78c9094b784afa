import * as z from 'zod';
import { draftList, prefix } from './insights';

export interface WorkspaceInfo {
  /** Names the workspace in `workspace.openRecent`. */
  key: string;
  name: string;
  /** For display only. */
  folder: string;
}

export const THEMES = ['system', 'light', 'dark'] as const;

export interface AppState {
  version: string;
  cores: number;
  theme: (typeof THEMES)[number];
  workspace: WorkspaceInfo | null;
  recent: (WorkspaceInfo & { missing: boolean })[];
  /** What `app.rememberScreen` was last given in this workspace. */
  screen: string | null;
  /** Why a workspace could not be opened at launch or from the system. */
  problem: string | null;
  /** Of the folder that the open workspace is in, the first time that it is used. */
  warning: string | null;
}

export const exportedList = z.union([prefix, draftList]);
export type ExportedList = z.infer<typeof exportedList>;
