/** The IPC channels between the preload script and the main process. */
export const CHANNELS = {
  request: 'holdfast:request',
  drop: 'holdfast:drop',
  event: 'holdfast:event',
} as const;
