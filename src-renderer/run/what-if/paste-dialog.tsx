import { RadioGroup, TextArea } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { GraphId } from '../../../src-shared/api/common';
import { FormModal } from '../../components/modal';
import { readList } from '../../state/commands';
import { countOf } from '../../text/format';

const MOST_NAMED = 5;

interface Props {
  graph: GraphId;
  onRead: (ids: string[], replace: boolean) => void;
  onClose: () => void;
}

export function PasteDialog({ graph, onRead, onClose }: Props): ReactNode {
  const [text, setText] = useState('');
  const [mode, setMode] = useState('replace');

  async function read(): Promise<void> {
    const { ids, unknown } = await readList({ graph, from: { text } });
    if (unknown.length > 0) {
      const named =
        unknown.slice(0, MOST_NAMED).join(', ') + (unknown.length > MOST_NAMED ? ', …' : '');
      throw new Error(
        `${countOf(unknown.length, 'id is', 'ids are')} not in this graph: ${named}. Correct the list and try again.`,
      );
    }
    onRead([...new Set(ids)], mode === 'replace');
  }

  return (
    <FormModal
      title="Paste a list"
      description="One id a line, or a list that Holdfast exported."
      submit="Use this list"
      incomplete={text.trim() === ''}
      onSubmit={read}
      onClose={onClose}
    >
      <TextArea
        aria-label="Ids"
        rows={8}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <RadioGroup.Root aria-label="How to use it" value={mode} onValueChange={setMode}>
        <RadioGroup.Item value="replace">In place of the anchors shown</RadioGroup.Item>
        <RadioGroup.Item value="add">In addition to them</RadioGroup.Item>
      </RadioGroup.Root>
    </FormModal>
  );
}
