import { Grid, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { AnswerChange, PickedFile, RunId } from '../../src-shared/api';
import { STATUS_TITLES } from '../../src-shared/launches';
import { TextInput } from '../components/field';
import { FormModal } from '../components/modal';
import { InlineError, Loading, ReadingNotes } from '../components/notice';
import type { Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { TextLink } from '../components/text';
import { closeDialog, openDialog } from '../state/navigation';
import { call, useReply } from '../state/requests';
import { useDebounced } from '../state/timing';
import { toast } from '../state/toasts';
import { countOf, nameOf } from '../text/format';
import { labelOf } from '../text/labels';

const COLUMNS: Column<AnswerChange>[] = [
  { key: 'name', title: 'Member', value: nameOf },
  { key: 'was', title: 'Was', width: 120, value: ({ was }) => STATUS_TITLES[was] },
  { key: 'now', title: 'Becomes', width: 120, value: ({ now }) => STATUS_TITLES[now] },
];

/** A call list that has come back, and what it would change. */
export function AnswersDialog({ file, run }: { file: PickedFile; run: RunId }): ReactNode {
  const [typed, setTyped] = useState({ answerColumn: '', idColumn: '' });
  const { answerColumn, idColumn } = useDebounced(typed);
  const options = {
    answerColumn: answerColumn.trim() || undefined,
    idColumn: idColumn.trim() || undefined,
  };
  // The file may have been corrected since it was last dropped.
  const { data, error } = useReply(
    'consents.readAnswers',
    { run, file: file.handle, options },
    { askAfresh: true },
  );
  const changes = data?.changes ?? [];

  async function record(): Promise<void> {
    await call('consents.applyAnswers', { run, changes });
    toast(`Recorded ${countOf(changes.length, 'change')}.`);
  }

  return (
    <FormModal
      title={`Answers in ${file.name}`}
      description="Check what the file would change. An empty cell changes nothing."
      width={600}
      submit={changes.length > 0 ? `Record ${countOf(changes.length, 'change')}` : 'Record'}
      incomplete={changes.length === 0}
      onSubmit={record}
      onClose={closeDialog}
    >
      {(error !== null || typed.answerColumn + typed.idColumn !== '') && (
        <Grid columns="2" gap="3">
          {(['idColumn', 'answerColumn'] as const).map((name) => (
            <TextInput
              key={name}
              label={labelOf(name)}
              placeholder="Detect"
              value={typed[name]}
              onChange={(text) => setTyped({ ...typed, [name]: text })}
            />
          ))}
        </Grid>
      )}
      <InlineError error={error} />
      {error && (
        <Text size="2">
          Is this not a call list?{' '}
          <TextLink onClick={() => openDialog({ kind: 'import', file })}>
            Import it instead
          </TextLink>
        </Text>
      )}
      {!data && !error && <Loading>Reading the answers…</Loading>}
      {data && (
        <>
          <ReadingNotes warnings={data.notes} />
          <DataTable
            label="Changes"
            rows={changes}
            columns={COLUMNS}
            maxHeight={300}
            empty="The file has no answer that is new."
          />
          {data.unchanged > 0 && (
            <Text size="2" color="gray">
              {countOf(data.unchanged, 'other answer changes', 'other answers change')} nothing.
            </Text>
          )}
        </>
      )}
    </FormModal>
  );
}
