import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { PARAMETERS, type ParameterName } from '../../src-shared/options/parameters';
import { TextInput } from '../components/field';
import type { Change, Draft } from './draft';
import type { Problems } from './read-draft';
import type { CampaignDraft } from './typed-plan';

/** The fields lie outside the form element and name it, so that Enter in one starts the run. */
export const FORM_ID = 'new-run';

/** For the panels that edit the campaign alone, which a comparison and a backtest have too. */
export interface PlanProps<Typed = CampaignDraft> {
  graph: GraphSummary;
  draft: Typed;
  /** Of the form that Enter in a field sends. */
  formId?: string;
  onChange: (change: Change<Typed>) => void;
}

export interface FormProps extends PlanProps<Draft> {
  problems: Problems;
}

interface Props {
  form: FormProps;
  name: ParameterName | 'amount';
  label?: string;
  hint?: ReactNode;
  placeholder?: string;
}

export function NumberField({ form, name, ...field }: Props): ReactNode {
  const declared = name === 'amount' ? { label: 'Goal', help: null } : PARAMETERS[name];
  return (
    <TextInput
      label={declared.label}
      hint={declared.help}
      {...field}
      form={FORM_ID}
      inputMode="decimal"
      value={form.draft[name]}
      problem={form.problems[name]}
      onChange={(text) => form.onChange({ [name]: text })}
    />
  );
}
