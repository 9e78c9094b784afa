import { Button, CheckboxGroup, ChevronDownIcon, Popover } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { Hint } from '../components/text';

interface Props {
  label: string;
  /** The text of the button that opens the list. */
  summary: string;
  items: { key: string; title: string; note: string }[];
  checked: readonly string[];
  onChange: (keys: string[]) => void;
}

export function CheckList({ label, summary, items, checked, onChange }: Props): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger>
        <Button type="button" variant="surface" color="gray" highContrast>
          {summary}
          <ChevronDownIcon />
        </Button>
      </Popover.Trigger>
      <Popover.Content
        aria-label={label}
        maxWidth="520px"
        maxHeight="var(--radix-popover-content-available-height)"
      >
        <CheckboxGroup.Root aria-label={label} value={[...checked]} onValueChange={onChange}>
          {items.map(({ key, title, note }) => (
            <CheckboxGroup.Item key={key} value={key}>
              {title} <Hint>{note}</Hint>
            </CheckboxGroup.Item>
          ))}
        </CheckboxGroup.Root>
      </Popover.Content>
    </Popover.Root>
  );
}
