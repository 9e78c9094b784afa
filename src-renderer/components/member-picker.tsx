import { Text, TextField } from '@radix-ui/themes';
import { useCombobox } from 'downshift';
import { UserSearch } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GraphId, Member, RunId } from '../../src-shared/api';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { nameOf } from '../text/format';
import { Hint } from './text';
import './member-picker.css';

const SUGGESTIONS = 6;

interface Props {
  graph: GraphId;
  /** Searches the names that this run shows. */
  run?: RunId;
  label: string;
  onPick: (member: Member) => void;
}

/** Finds one member by id or label, and is then ready for the next. */
export function MemberPicker({ graph, run, label, onPick }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const query = useDebounced(typed.trim());
  const request = query === '' ? null : { graph, run, query, offset: 0, limit: SUGGESTIONS };
  const { data, error } = useReply('members.search', request);
  // Enter must never pick a match for what was typed before.
  const found = query === typed.trim() ? data?.rows : undefined;
  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items: found ?? [],
    inputValue: typed,
    selectedItem: null as Member | null,
    defaultHighlightedIndex: 0,
    itemToString: () => '',
    stateReducer: (_, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur
        ? { ...changes, selectedItem: null }
        : changes,
    onSelectedItemChange: ({ selectedItem }) => {
      if (!selectedItem) return;
      setTyped('');
      onPick(selectedItem);
    },
  });
  const open = isOpen && typed.trim() !== '';

  return (
    <div className="member-picker">
      <TextField.Root
        {...getInputProps({
          'aria-label': label,
          'aria-expanded': open,
          onChange: (event) => setTyped(event.currentTarget.value),
        })}
        placeholder={label}
      >
        <TextField.Slot>
          <UserSearch size={14} />
        </TextField.Slot>
      </TextField.Root>
      <div {...getMenuProps({ 'aria-label': 'Matches' })} className="member-options" hidden={!open}>
        {found?.map((member, index) => (
          <div
            key={member.id}
            {...getItemProps({ item: member, index })}
            aria-selected={index === highlightedIndex}
          >
            <Text truncate>{nameOf(member)}</Text>
            <Hint wrap="nowrap">
              {nameOf(member) !== member.id && `${member.id} · `}coreness {member.coreness}
            </Hint>
          </div>
        ))}
        {!found?.length && (
          <Text color="gray" role="option" aria-disabled>
            {error?.message ?? (found ? 'Nobody has that id or label.' : 'Looking…')}
          </Text>
        )}
      </div>
    </div>
  );
}
