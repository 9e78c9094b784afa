import { DropdownMenu, Text, TextArea } from '@radix-ui/themes';
import {
  CalendarCheck,
  FileCheck,
  Pause,
  Pencil,
  Play,
  Repeat,
  Square,
  Trash2,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api';
import { attempt, deleteRuns, pickAnswers } from '../state/commands';
import { navigate } from '../state/navigation';
import { call } from '../state/requests';
import { TextInput } from './field';
import { MenuItem, MoreMenu } from './menu';
import { FormModal } from './modal';

/** In a table's row it is smaller, and also holds the controls that a run's screen has as buttons. */
export function RunMenu({ run, inRow }: { run: RunSummary; inRow?: boolean }): ReactNode {
  const [editing, setEditing] = useState(false);
  return (
    <>
      <MoreMenu label={`Actions for ${run.name}`} small={inRow}>
        {inRow && <Controls run={run} />}
        <MenuItem icon={Pencil} label="Name and notes…" onSelect={() => setEditing(true)} />
        <MenuItem
          icon={Repeat}
          label="Run again with changes…"
          onSelect={() => navigate({ kind: 'new-run', graph: run.graph, like: run.id })}
        />
        <MenuItem
          icon={FileCheck}
          label="Read answers from a file…"
          disabled={run.best === null}
          onSelect={attempt(() => pickAnswers(run.id))}
        />
        <MenuItem
          icon={CalendarCheck}
          label="Follow up…"
          disabled={run.best === null}
          onSelect={() => navigate({ kind: 'follow-up', graph: run.graph, run: run.id })}
        />
        <DropdownMenu.Separator />
        <MenuItem
          icon={Trash2}
          label="Delete"
          color="red"
          disabled={run.launch?.run === run.id && run.launch.closedAt === null}
          onSelect={attempt(() => deleteRuns([run]))}
        />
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
        <MenuItem
          icon={Play}
          label="Resume"
          onSelect={attempt(() => call('runs.resume', { run, seconds: null }))}
        />
      ) : (
        <MenuItem
          icon={Pause}
          label="Pause"
          onSelect={attempt(() => call('runs.pause', { run }))}
        />
      )}
      <MenuItem icon={Square} label="Stop" onSelect={attempt(() => call('runs.stop', { run }))} />
      <DropdownMenu.Separator />
    </>
  );
}

function EditRunDialog(props: { run: RunSummary; onClose: () => void }): ReactNode {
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
