import type { Bridge, EndpointName, Reply, ReplyOrError, Request } from '../../src-shared/api';
import type { PickedFile } from '../../src-shared/api/common';

declare global {
  interface Window {
    readonly holdfast: Bridge;
  }
}

function unwrap<Value>(outcome: ReplyOrError<Value>): Value {
  if (!outcome.ok) throw new Error(outcome.message);
  return outcome.value;
}

/** Asks the main process once. A refusal is thrown, with a message meant for the user. */
export async function call<Name extends EndpointName>(
  name: Name,
  request: Request<Name>,
): Promise<Reply<Name>> {
  return unwrap(await window.holdfast.request(name, request));
}

export async function acceptDrop(file: File): Promise<PickedFile | null> {
  return unwrap(await window.holdfast.acceptDrop(file));
}
