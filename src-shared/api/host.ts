import * as z from 'zod';
import { EXPORT_CONTENTS } from '../exports';
import { name, nothing, takes, text, type PickedFile } from './common';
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

const exportedList = z.union([prefix, draftList]);
export type ExportedList = z.infer<typeof exportedList>;

/** What needs the desktop: dialogs, preferences, and which workspace is open. Null is a cancelled dialog. */
export const HOST_ENDPOINTS = {
  'app.state': takes(nothing).gives<AppState>(),
  'app.rememberScreen': takes(z.strictObject({ screen: text })).gives<null>(),
  'app.setTheme': takes(z.strictObject({ theme: z.enum(THEMES) })).gives<null>(),
  'app.copy': takes(z.strictObject({ text: z.string().max(50_000_000) })).gives<null>(),
  'workspace.create': takes(nothing).gives<WorkspaceInfo | null>(),
  'workspace.open': takes(nothing).gives<WorkspaceInfo | null>(),
  'workspace.openRecent': takes(z.strictObject({ key: text })).gives<WorkspaceInfo>(),
  /** Opens the app's own workspace, without a dialog, for the sample or a first dropped file. */
  'workspace.openDefault': takes(nothing).gives<WorkspaceInfo>(),
  'workspace.saveCopy': takes(nothing).gives<{ name: string } | null>(),
  'workspace.close': takes(nothing).gives<null>(),
  'files.pick': takes(
    z.strictObject({
      purpose: z.enum(['graph', 'newer', 'log', 'table', 'list']),
      folder: z.boolean().optional(),
    }),
  ).gives<PickedFile | null>(),
  /** The bundled dated log. */
  'files.sampleLog': takes(nothing).gives<PickedFile>(),
  /** The dialog offers `extension` first; the name that the user gives decides the format. */
  'files.export': takes(
    z.strictObject({
      list: exportedList,
      content: z.enum(EXPORT_CONTENTS),
      extension: z.string().regex(/^[a-z]{1,8}$/),
      verbatim: z.boolean().optional(),
      /** Of the member table. Without them the content has its usual ones. */
      columns: z.array(text).optional(),
    }),
  ).gives<{ name: string; notes: string[] } | null>(),
  'files.saveImage': takes(z.strictObject({ name, png: z.base64().max(100_000_000) })).gives<{
    name: string;
  } | null>(),
};
