import { useState, type ReactNode } from 'react';
import type { AnchorSetId } from '../../../src-shared/api/common';
import type { RunDetail } from '../../../src-shared/api/runs';
import { TextInput } from '../../components/field';
import { FormModal } from '../../components/modal';
import { call, refresh } from '../../state/requests';

interface Props {
  run: RunDetail;
  anchors: string[];
  onSaved: (set: AnchorSetId) => void;
  onClose: () => void;
}

export function SaveDialog({ run, anchors, onSaved, onClose }: Props): ReactNode {
  const earlier = run.anchorSets.filter(({ origin }) => origin === 'what-if').length;
  const [name, setName] = useState(`What if ${earlier + 1}`);

  async function save(): Promise<void> {
    const saved = await call('anchorSets.save', { run: run.id, name, anchors });
    await refresh('runs.get');
    onSaved(saved.id);
  }

  return (
    <FormModal
      title="Save the list"
      description="It is kept beside this run’s own result, and can be explored and exported like it."
      submit="Save"
      incomplete={name.trim() === ''}
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput label="Name" value={name} maxLength={200} onChange={setName} />
    </FormModal>
  );
}
