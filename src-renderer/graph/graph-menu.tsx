import { FolderSync, Pencil, RefreshCw, Table2, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { TextInput } from '../components/field';
import { MenuItem, MoreMenu } from '../components/menu';
import { FormModal } from '../components/modal';
import { attempt, pickAndJoin, pickAndUpdate, warnOfBackups } from '../state/commands';
import { navigate, useRuns, WELCOME } from '../state/navigation';
import { call } from '../state/requests';
import { toast } from '../state/toasts';
import { countOf } from '../text/format';

export function GraphMenu({ graph }: { graph: GraphSummary }): ReactNode {
  const [dialog, setDialog] = useState<'rename' | 'delete' | null>(null);
  const close = (): void => setDialog(null);
  return (
    <>
      <MoreMenu label="Graph actions">
        <MenuItem icon={Pencil} label="Rename…" onSelect={() => setDialog('rename')} />
        <MenuItem
          icon={Table2}
          label="Join a table…"
          onSelect={attempt(() => pickAndJoin(graph.id))}
        />
        <MenuItem
          icon={RefreshCw}
          label="Update from a newer file…"
          onSelect={attempt(() => pickAndUpdate(graph))}
        />
        <MenuItem
          icon={FolderSync}
          label="Update from a newer folder…"
          onSelect={attempt(() => pickAndUpdate(graph, undefined, true))}
        />
        <MenuItem icon={Trash2} label="Delete…" color="red" onSelect={() => setDialog('delete')} />
      </MoreMenu>
      {dialog === 'rename' && <RenameDialog graph={graph} onClose={close} />}
      {dialog === 'delete' && <DeleteDialog graph={graph} onClose={close} />}
    </>
  );
}

interface DialogProps {
  graph: GraphSummary;
  onClose: () => void;
}

function RenameDialog({ graph, onClose }: DialogProps): ReactNode {
  const [name, setName] = useState(graph.name);
  return (
    <FormModal
      title="Rename graph"
      description="The name also heads its reports."
      submit="Rename"
      incomplete={name.trim() === ''}
      onSubmit={() => call('graphs.rename', { graph: graph.id, name })}
      onClose={onClose}
    >
      <TextInput label="Name" value={name} maxLength={200} onChange={setName} />
    </FormModal>
  );
}

function DeleteDialog({ graph, onClose }: DialogProps): ReactNode {
  const runs = useRuns(graph.id)?.length ?? 0;

  async function remove(): Promise<void> {
    const deletion = await call('graphs.delete', { graph: graph.id });
    navigate(WELCOME);
    toast(`Deleted ${graph.name}.`);
    warnOfBackups(deletion);
  }

  return (
    <FormModal
      title={`Delete ${graph.name}?`}
      description={`This removes the graph${runs > 0 ? ` and its ${countOf(runs, 'run')}` : ''} from the workspace, and cannot be undone. The answers, the do-not-contact list and the file that you imported stay.`}
      submit="Delete graph"
      destructive
      onSubmit={remove}
      onClose={onClose}
    />
  );
}
