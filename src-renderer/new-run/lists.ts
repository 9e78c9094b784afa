import type { ListName, ListPart } from '../../src-shared/api/campaign-plan';
import type { GraphSummary } from '../../src-shared/api/graphs';
import { isOptOut } from '../../src-shared/campaign';
import { call } from '../state/requests';
import { withPart } from './draft';
import type { PlanProps } from './form';

export const LISTS: Record<ListName, { title: string; description: string }> = {
  exclude: {
    title: 'Exclude',
    description:
      'The workspace’s do-not-contact list. No run asks them, but they can be followers.',
  },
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
  /** Refuses an exclusion that matches nobody, unless `allowUnmatched`. */
  onAdd: (part: ListPart, allowUnmatched?: boolean) => Promise<void>;
  onClose: () => void;
}

/** Marks a list file that is being read. No run starts meanwhile. */
export const READING_LIST = { mutationKey: ['list file'] };

/** An opt-out is stored in the workspace at once. Any other part is the draft's. */
export async function addToList(
  { graph, onChange }: Pick<PlanProps, 'graph' | 'onChange'>,
  list: ListName,
  part: ListPart,
  allowUnmatched?: boolean,
): Promise<void> {
  if (list === 'exclude' && isOptOut(part))
    await call('consents.exclude', { graph: graph.id, part, allowUnmatched });
  else onChange(withPart(list, part));
}
