import { Checkbox, Flex, Select, Text, TextField } from '@radix-ui/themes';
import { useId, type ComponentProps, type ReactNode } from 'react';
import type { OptionName } from '../../src-shared/options/mentions';
import { labelOf } from '../text/labels';

export interface Option<Value> {
  value: Value;
  title: string;
}

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
  disabled?: boolean;
}

export function optionsOf<Title extends string>(titles: readonly Title[]): Option<Title>[] {
  return titles.map((title) => ({ value: title, title }));
}

export function titled<Value extends string>(
  titles: Readonly<Record<Value, string>>,
): Option<Value>[] {
  return Object.entries<string>(titles).map(([value, title]) => ({ value: value as Value, title }));
}

/** A drop-down over any values, null and empty text included. It always shows the value in force. */
export function Choice<Value>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, options, onChange, disabled } = props;
  const listed = options.some((option) => option.value === value)
    ? options
    : [...options, { value, title: String(value) }];
  return (
    <Select.Root
      value={keyOf(value)}
      disabled={disabled}
      onValueChange={(key) => {
        const chosen = listed.find((option) => keyOf(option.value) === key);
        if (chosen) onChange(chosen.value);
      }}
    >
      <Select.Trigger aria-label={label} style={{ maxWidth: '100%' }} />
      <Select.Content position="popper" variant="soft">
        {listed.map((option) => (
          <Select.Item key={keyOf(option.value)} value={keyOf(option.value)}>
            {option.title}
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  );
}

function keyOf(value: unknown): string {
  return `${typeof value}:${String(value)}`;
}

interface FieldProps {
  label: string;
  hint?: ReactNode;
  /** Shown in place of the hint. */
  problem?: string;
}

function Field(props: FieldProps & { noteId?: string; children: ReactNode }): ReactNode {
  const { label, hint, problem, noteId, children } = props;
  return (
    <Flex direction="column" gap="1" minWidth="0">
      <Flex asChild direction="column" gap="1">
        <label>
          <Text size="2" weight="medium">
            {label}
          </Text>
          {children}
        </label>
      </Flex>
      {(problem ?? hint) && (
        <Text id={noteId} size="1" color={problem ? 'red' : 'gray'} aria-live="polite">
          {problem ?? hint}
        </Text>
      )}
    </Flex>
  );
}

interface TextProps extends FieldProps, Omit<TextField.RootProps, 'onChange'> {
  onChange: (text: string) => void;
}

export function TextInput({ label, hint, problem, onChange, ...input }: TextProps): ReactNode {
  const noteId = useId();
  return (
    <Field label={label} hint={hint} problem={problem} noteId={noteId}>
      <TextField.Root
        {...input}
        color={problem ? 'red' : undefined}
        aria-invalid={problem !== undefined}
        aria-describedby={(problem ?? hint) ? noteId : undefined}
        onChange={(event) => onChange(event.target.value)}
      />
    </Field>
  );
}

export function ChoiceField<Value>(
  props: FieldProps & ComponentProps<typeof Choice<Value>>,
): ReactNode {
  return (
    <Field {...props}>
      <Choice {...props} />
    </Field>
  );
}

/** Unchecked is undefined, as a flag is that was not given. */
export function CheckField(props: {
  label: string;
  checked: boolean | undefined;
  disabled?: boolean;
  onChange: (checked: true | undefined) => void;
}): ReactNode {
  const { label, checked = false, disabled, onChange } = props;
  return (
    <Flex asChild align="center" gap="2">
      <Text as="label" size="2">
        <Checkbox
          checked={checked}
          disabled={disabled}
          onCheckedChange={(state) => onChange(state === true || undefined)}
        />
        {label}
      </Text>
    </Flex>
  );
}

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
