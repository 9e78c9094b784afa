import type { ComponentProps, ReactNode } from 'react';
import type { OptionName } from '../../src-shared/options/mentions';
import { labelOf } from '../text/labels';
import { CheckField, ChoiceField, TextInput, type Option } from './field';

type NameIn<Values, Value = unknown> = OptionName &
  { [Name in keyof Values]-?: Values[Name] extends Value | undefined ? Name : never }[keyof Values];

interface CommonProps {
  label: string;
  disabled?: boolean;
  onChange: (value: unknown) => void;
}

interface OptionFields<Values> {
  text: (
    name: NameIn<Values, string>,
    props?: Partial<ComponentProps<typeof TextInput>>,
  ) => ReactNode;
  choice: <Name extends NameIn<Values>>(
    name: Name,
    options: readonly Option<Values[Name]>[],
  ) => ReactNode;
  check: (name: NameIn<Values, boolean>) => ReactNode;
}

/** Makes the field for an option of reading a file from its name, which gives its label and its value. */
export function optionFields<Values>(
  values: Values,
  onChange: (change: Partial<Values>) => void,
  disabled?: boolean,
): OptionFields<Values> {
  const common = (name: OptionName): CommonProps => ({
    label: labelOf(name),
    disabled,
    onChange: (value: unknown) => onChange({ [name]: value } as Partial<Values>),
  });
  return {
    text: (name, props) => (
      <TextInput {...common(name)} value={String(values[name] ?? '')} {...props} />
    ),
    choice: (name, options) => (
      <ChoiceField {...common(name)} value={values[name]} options={options} />
    ),
    check: (name) => <CheckField key={name} {...common(name)} checked={values[name] === true} />,
  };
}
