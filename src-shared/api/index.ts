import type { PickedFile, ReplyOf, RequestOf } from './common';
import { CONSENT_ENDPOINTS } from './consents';
import type { AppEvent } from './events';
import { GRAPH_ENDPOINTS } from './graphs';
import { HOST_ENDPOINTS } from './host';
import { INSIGHT_ENDPOINTS, SAMPLING_ENDPOINTS } from './insights';
import { LATER_ENDPOINTS } from './later';
import { RUN_ENDPOINTS } from './runs';

/** Everything that the window may ask of the main process. */
export const ENDPOINTS = {
  ...HOST_ENDPOINTS,
  ...GRAPH_ENDPOINTS,
  ...RUN_ENDPOINTS,
  ...CONSENT_ENDPOINTS,
  ...LATER_ENDPOINTS,
  ...INSIGHT_ENDPOINTS,
  ...SAMPLING_ENDPOINTS,
};

export type EndpointName = keyof typeof ENDPOINTS;
export type Request<Name extends EndpointName> = RequestOf<(typeof ENDPOINTS)[Name]>;
export type Reply<Name extends EndpointName> = ReplyOf<(typeof ENDPOINTS)[Name]>;

/** Errors cross the bridge as values, because Electron rewrites the message of a thrown one. */
export type ReplyOrError<Value> = { ok: true; value: Value } | { ok: false; message: string };

/** `window.holdfast`, which the preload script exposes. */
export interface Bridge {
  request<Name extends EndpointName>(
    name: Name,
    request: Request<Name>,
  ): Promise<ReplyOrError<Reply<Name>>>;
  /** Trades a dropped file for a handle. A dropped workspace is opened instead, and gives null. */
  acceptDrop(file: File): Promise<ReplyOrError<PickedFile | null>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
}
