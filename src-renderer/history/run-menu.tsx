import { DropdownMenu } from '@radix-ui/themes';
import { Pause, Pencil, Play, Repeat, Square, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { MenuItem, MoreMenu } from '../components/more-menu';
import { call } from '../state/bridge';
import { attempt } from '../state/commands';
import { navigate } from '../state/navigation';
import { toast } from '../state/toasts';
import { countOf } from '../text/format';

/** If one is refused, those deleted before it can still be brought back. */
export async function deleteRuns(runs: RunSummary[]): Promise<void> {
  const deleted: RunSummary[] = [];
  try {
    for (const run of runs) {
      await call('runs.delete', { run: run.id });
      deleted.push(run);
    }
  } finally {
    if (deleted.length > 0) {
      toast(`Deleted ${deleted.length === 1 ? deleted[0].name : countOf(deleted.length, 'run')}.`, {
        undo: () => Promise.all(deleted.map(({ id }) => call('runs.restore', { run: id }))),
      });
    }
  }
}

export function RunMenu({ run, onEdit }: { run: RunSummary; onEdit: () => void }): ReactNode {
  const { id, graph, status, elsewhere } = run;
  const isActive = !elsewhere && (status === 'running' || status === 'queued');
  return (
    <MoreMenu label={`Actions for ${run.name}`} small>
      {isActive && (
        <MenuItem icon={Pause} onSelect={attempt(() => call('runs.pause', { run: id }))}>
          Pause
        </MenuItem>
      )}
      {status === 'paused' && (
        <MenuItem
          icon={Play}
          onSelect={attempt(() => call('runs.resume', { run: id, seconds: null }))}
        >
          Resume
        </MenuItem>
      )}
      {(isActive || status === 'paused') && (
        <>
          <MenuItem icon={Square} onSelect={attempt(() => call('runs.stop', { run: id }))}>
            Stop
          </MenuItem>
          <DropdownMenu.Separator />
        </>
      )}
      <MenuItem icon={Pencil} onSelect={onEdit}>
        Name and notes…
      </MenuItem>
      <MenuItem icon={Repeat} onSelect={() => navigate({ kind: 'new-run', graph, like: id })}>
        Run again with changes…
      </MenuItem>
      <DropdownMenu.Separator />
      <MenuItem icon={Trash2} color="red" onSelect={attempt(() => deleteRuns([run]))}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
}
