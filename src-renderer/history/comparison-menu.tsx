import { Play, Square, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem, MoreMenu } from '../components/more-menu';
import { attempt, deleteRuns, stopRuns } from '../state/commands';
import type { Entry } from '../state/entries';
import { call } from '../state/requests';

export function ComparisonMenu({ entry: { name, runs, elsewhere } }: { entry: Entry }): ReactNode {
  const open = runs.filter(
    ({ status }) => !elsewhere && status !== 'finished' && status !== 'failed',
  );
  const paused = open.filter(({ status }) => status === 'paused');

  async function resume(): Promise<void> {
    for (const { id } of paused) await call('runs.resume', { run: id, seconds: null });
  }

  return (
    <MoreMenu label={`Actions for ${name}`} small>
      {paused.length > 0 && (
        <MenuItem icon={Play} onSelect={attempt(resume)}>
          Resume all
        </MenuItem>
      )}
      {open.length > 0 && (
        <MenuItem icon={Square} onSelect={attempt(() => stopRuns(open))}>
          Stop all
        </MenuItem>
      )}
      <MenuItem icon={Trash2} color="red" onSelect={attempt(() => deleteRuns(runs))}>
        Delete
      </MenuItem>
    </MoreMenu>
  );
}
