import type { PickedFile } from './common';
import type { AppEvent } from './events';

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
