import { Checkbox, Flex, Text, TextField } from '@radix-ui/themes';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { Choice } from './choice';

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
