import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api/graphs';
import { TextInput } from '../components/field';
import type { Draft, DraftChange } from './draft';
import type { Problems } from './read-draft';

/** The fields lie outside the form element and name it, so that Enter in one starts the run. */
export const FORM_ID = 'new-run';

export interface FormProps {
  graph: GraphSummary;
  draft: Draft;
  problems: Problems;
  onChange: (change: DraftChange) => void;
}

/** For the panels that edit the campaign alone, which a comparison has too. */
export type PlanProps = Omit<FormProps, 'problems'>;

interface Props {
  form: FormProps;
  name: Exclude<keyof Problems, 'core'>;
  label: string;
  hint?: ReactNode;
  placeholder?: string;
}

export function NumberField({ form, name, ...field }: Props): ReactNode {
  return (
    <TextInput
      {...field}
      form={FORM_ID}
      inputMode="decimal"
      value={form.draft[name]}
      problem={form.problems[name]}
      onChange={(text) => form.onChange({ [name]: text })}
    />
  );
}
