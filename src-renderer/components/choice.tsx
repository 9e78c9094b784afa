import { Select } from '@radix-ui/themes';
import type { ReactNode } from 'react';

export interface Option<Value> {
  value: Value;
  title: string;
}

interface Props<Value> {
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
export function Choice<Value>(props: Props<Value>): ReactNode {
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
