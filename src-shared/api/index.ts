/** All the types that the window and the main process exchange. Their schemas are in the same files. */
export type * from './common';
export type * from './events';
export type * from './follow-ups';
export type * from './graphs';
export type * from './host';
export type * from './insights';
export type * from './launches';
export type * from './list-part';
export type * from './members';
export type * from './runs';
