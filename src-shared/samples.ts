import type { ImportOptions } from './imports';

export const SAMPLE_COMMUNITY = {
  name: 'Sample community',
  file: 'community-edges.csv',
  members: 'community-members.csv',
  labelColumn: 'name',
};

/** Its span leaves months to follow up on. */
export const SAMPLE_LOG = {
  name: 'Sample log',
  file: 'messages.csv',
  recipe: { timeColumn: 'sent', since: '2024-10', until: '2025-09' } satisfies ImportOptions,
};
