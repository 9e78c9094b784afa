import type { GraphSummary, ListPart } from '../../src-shared/api';
import { isOptOut } from '../../src-shared/campaign';
import type { ListName } from '../../src-shared/plan';
import { call } from '../state/requests';
import type { PlanProps } from './form';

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
  else onChange((draft) => ({ [list]: [...draft[list], part] }));
}
