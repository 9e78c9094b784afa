import type { FILTER_OPERATORS, ListPart } from '../../src-shared/api/campaign-plan';
import type { GraphSummary } from '../../src-shared/api/graphs';
import { countOf } from '../text/format';

export const LIST_NAMES = ['exclude', 'only', 'keep'] as const;
export type ListName = (typeof LIST_NAMES)[number];

export const LISTS: Record<ListName, { title: string; description: string }> = {
  exclude: { title: 'Exclude', description: 'Never asked. They can still be followers.' },
  only: { title: 'Ask only', description: 'If you name any, nobody else is asked.' },
  keep: {
    title: 'Keep',
    description: 'Already recruited. They come first and count against the budget.',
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

export type FilterOperator = (typeof FILTER_OPERATORS)[number];

export const OPERATOR_TITLES: Record<FilterOperator, string> = {
  is: 'is',
  'is-not': 'is not',
  contains: 'contains',
  'at-least': 'is at least',
  'at-most': 'is at most',
};

export function describePart(part: ListPart): string {
  return part.kind === 'ids'
    ? `${part.source} · ${countOf(part.ids.length, 'member')}`
    : `${part.column} ${OPERATOR_TITLES[part.operator]} “${part.value}”`;
}
