import { TextField } from '@radix-ui/themes';
import { Search } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { useMenuCommand } from '../state/menu';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** The menu's Find goes to the search field that appeared last. */
export function SearchField({ label, value, onChange }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useMenuCommand('find', () => input.current?.focus());
  return (
    <TextField.Root
      ref={input}
      type="search"
      aria-label={label}
      placeholder={label}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      style={{ width: 220 }}
    >
      <TextField.Slot>
        <Search size={14} />
      </TextField.Slot>
    </TextField.Root>
  );
}
