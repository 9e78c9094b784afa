import { CONSENT_OPERATIONS } from './consents';
import { FOLLOW_UP_OPERATIONS } from './follow-ups';
import { GRAPH_OPERATIONS } from './graphs';
import { INSIGHT_OPERATIONS } from './insights';
import { LAUNCH_OPERATIONS } from './launches';
import { LEAVING_OPERATIONS } from './leaving';
import type { PlacedOperation, Signatures } from './operation';
import { RUN_OPERATIONS } from './runs';

const TABLE = {
  ...GRAPH_OPERATIONS,
  ...RUN_OPERATIONS,
  ...CONSENT_OPERATIONS,
  ...INSIGHT_OPERATIONS,
  ...LAUNCH_OPERATIONS,
  ...LEAVING_OPERATIONS,
  ...FOLLOW_UP_OPERATIONS,
};

export type Operations = Signatures<typeof TABLE>;
export type OperationName = keyof Operations;
export type RequestTo<Name extends OperationName> = Operations[Name]['request'];
export type ReplyOf<Name extends OperationName> = Operations[Name]['reply'];

/** All that the window can ask of an open workspace. The type ties each name to its own request and reply. */
export const OPERATIONS: {
  [Name in OperationName]: PlacedOperation<RequestTo<Name>, ReplyOf<Name>>;
} = TABLE;
