import * as z from 'zod';
import { rowId, type PickedFile } from './common';
import type { AppEvent } from './events';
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

/** A campaign goes by the run that it was launched from. */
export const exportedList = z.union([prefix, draftList, z.strictObject({ launch: rowId })]);
export type ExportedList = z.infer<typeof exportedList>;

/** Errors cross the bridge as values, because Electron rewrites the message of a thrown one. */
export type ReplyOrError<Value> = { ok: true; value: Value } | { ok: false; message: string };

/** `window.holdfast`. The preload script exposes it, and declares the operations that it leads to. */
export interface Bridge<
  Operations extends Record<keyof Operations, { request: object; reply: unknown }>,
> {
  /** Never set: it only carries the type. */
  readonly operations?: Operations;
  request<Name extends keyof Operations>(
    name: Name,
    request: Operations[Name]['request'],
  ): Promise<ReplyOrError<Operations[Name]['reply']>>;
  /** Trades a dropped file for a handle. A dropped workspace is opened instead, and gives null. */
  acceptDrop(file: File): Promise<ReplyOrError<PickedFile | null>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
}
