import { RadioGroup } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { GraphId } from '../../../src-shared/api/common';
import { ListDialog } from '../../components/list-dialog';

interface Props {
  graph: GraphId;
  onRead: (ids: string[], replace: boolean) => void;
  onClose: () => void;
}

export function PasteDialog({ graph, onRead, onClose }: Props): ReactNode {
  const [mode, setMode] = useState('replace');
  return (
    <ListDialog
      graph={graph}
      title="Paste a list"
      verb="Use"
      onDecided={({ ids }) => onRead(ids, mode === 'replace')}
      onClose={onClose}
    >
      <RadioGroup.Root aria-label="How to use it" value={mode} onValueChange={setMode}>
        <RadioGroup.Item value="replace">In place of the anchors shown</RadioGroup.Item>
        <RadioGroup.Item value="add">In addition to them</RadioGroup.Item>
      </RadioGroup.Root>
    </ListDialog>
  );
}
