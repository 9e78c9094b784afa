import { Text, TextArea } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { call } from '../state/requests';
import { TextInput } from './field';
import { FormModal } from './modal';

export function EditRunDialog(props: { run: RunSummary; onClose: () => void }): ReactNode {
  const [name, setName] = useState(props.run.name);
  const [notes, setNotes] = useState(props.run.notes);
  return (
    <FormModal
      title="Name and notes"
      description="The history shows both, and its filter finds them."
      submit="Save"
      incomplete={name.trim() === ''}
      onSubmit={() => call('runs.edit', { run: props.run.id, name, notes })}
      onClose={props.onClose}
    >
      <TextInput label="Name" value={name} maxLength={200} onChange={setName} />
      <Text as="label" size="2" weight="medium">
        Notes
        <TextArea
          mt="1"
          rows={4}
          maxLength={10_000}
          value={notes}
          onChange={(event) => setNotes(event.target.value)}
        />
      </Text>
    </FormModal>
  );
}
