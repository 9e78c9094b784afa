import type { ReactNode } from 'react';
import { TextInput } from '../components/field';
import { FORM_ID, type FormProps } from './form';
import type { Problems } from './read-draft';

interface Props {
  form: FormProps;
  name: keyof Problems;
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
