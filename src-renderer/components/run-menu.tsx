import { DropdownMenu } from '@radix-ui/themes';
import { CalendarCheck, Pause, Pencil, Play, Repeat, Square, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { attempt, deleteRuns } from '../state/commands';
import { navigate } from '../state/navigation';
import { call } from '../state/requests';
import { EditRunDialog } from './edit-run-dialog';
import { MenuItem, MoreMenu } from './more-menu';

/** In a table's row it is smaller, and also holds the controls that a run's screen has as buttons. */
export function RunMenu({ run, inRow }: { run: RunSummary; inRow?: boolean }): ReactNode {
  const [editing, setEditing] = useState(false);
  return (
    <>
      <MoreMenu label={`Actions for ${run.name}`} small={inRow}>
        {inRow && <Controls run={run} />}
        <MenuItem icon={Pencil} onSelect={() => setEditing(true)}>
          Name and notes…
        </MenuItem>
        <MenuItem
          icon={Repeat}
          onSelect={() => navigate({ kind: 'new-run', graph: run.graph, like: run.id })}
        >
          Run again with changes…
        </MenuItem>
        <MenuItem
          icon={CalendarCheck}
          disabled={run.best === null}
          onSelect={() => navigate({ kind: 'follow-up', graph: run.graph, run: run.id })}
        >
          Follow up…
        </MenuItem>
        <DropdownMenu.Separator />
        <MenuItem icon={Trash2} color="red" onSelect={attempt(() => deleteRuns([run]))}>
          Delete
        </MenuItem>
      </MoreMenu>
      {editing && <EditRunDialog run={run} onClose={() => setEditing(false)} />}
    </>
  );
}

function Controls({ run: { id: run, status, elsewhere } }: { run: RunSummary }): ReactNode {
  if (elsewhere || status === 'finished' || status === 'failed') return null;
  return (
    <>
      {status === 'paused' ? (
        <MenuItem icon={Play} onSelect={attempt(() => call('runs.resume', { run, seconds: null }))}>
          Resume
        </MenuItem>
      ) : (
        <MenuItem icon={Pause} onSelect={attempt(() => call('runs.pause', { run }))}>
          Pause
        </MenuItem>
      )}
      <MenuItem icon={Square} onSelect={attempt(() => call('runs.stop', { run }))}>
        Stop
      </MenuItem>
      <DropdownMenu.Separator />
    </>
  );
}
