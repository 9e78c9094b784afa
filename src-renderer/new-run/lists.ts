import type { ListName, ListPart } from '../../src-shared/api/campaign-plan';
import type { GraphSummary } from '../../src-shared/api/graphs';

export const LIST_NAMES: readonly ListName[] = ['exclude', 'only', 'keep', 'count'];

export const LISTS: Record<ListName, { title: string; description: string }> = {
  exclude: { title: 'Exclude', description: 'Never asked. They can still be followers.' },
  only: { title: 'Ask only', description: 'If you name any, nobody else is asked.' },
  keep: {
    title: 'Keep',
    description: 'Already recruited. They come first and count against the budget.',
  },
  count: {
    title: 'Count only',
    description: 'If you name any, nobody else’s rise adds to the gain.',
  },
};

/** For a dialog that adds to one of the lists. */
export interface ListPartProps {
  graph: GraphSummary;
  title: string;
  onAdd: (part: ListPart) => void;
  onClose: () => void;
}

/** Marks a list file that is being read. No run starts meanwhile. */
export const READING_LIST = { mutationKey: ['list file'] };
