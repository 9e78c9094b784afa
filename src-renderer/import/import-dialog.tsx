import { Button, Flex, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { PickedFile } from '../../src-shared/api/common';
import type { ImportOptions } from '../../src-shared/imports';
import { Loading } from '../components/empty-state';
import { TextInput } from '../components/field';
import { CancelButton, Modal, ModalButtons } from '../components/modal';
import { InlineError } from '../components/notice';
import { ProgressBar } from '../components/progress-bar';
import { closeDialog, openDialog } from '../state/dialogs';
import { navigate } from '../state/navigation';
import { useImportProgress } from '../state/progress';
import { call, refresh, useReply } from '../state/requests';
import { toast, toastError } from '../state/toasts';
import { useDebounced } from '../state/use-debounced';
import { useCurrentGraph } from '../state/workspace';
import { formatPercent } from '../text/format';
import { ImportOptionFields } from './import-options';
import { Readings, Warnings } from './preview-doubts';
import { PreviewTable } from './preview-table';
import { asMeant, TieOptions } from './tie-options';

const EXTENSIONS = /(?<=.)(\.[a-z]\w{0,7})?(\.gz|\.zip)?$/i;
const NAME_LENGTH = 200;

async function importGraph(file: PickedFile, options: ImportOptions, name: string): Promise<void> {
  useImportProgress.setState({ phase: 'Reading', fraction: null }, true);
  try {
    const graph = await call('graphs.import', { file: file.handle, options, name });
    if (graph === null) return toast('The import was cancelled. Nothing was stored.');
    await refresh('graphs.list');
    navigate({ kind: 'graph', graph: graph.id });
    closeDialog();
  } finally {
    useImportProgress.setState(null, true);
  }
}

export function ImportDialog({ file }: { file: PickedFile }): ReactNode {
  const [name, setName] = useState(file.name.replace(EXTENSIONS, '').slice(0, NAME_LENGTH));
  const [typed, setTyped] = useState<ImportOptions>({});
  const settled = useDebounced(typed);
  const options = asMeant(settled);
  const preview = useReply(
    'graphs.preview',
    { file: file.handle, options },
    { keepPrevious: true },
  );
  const importing = useMutation({ mutationFn: () => importGraph(file, options, name) });
  const busy = importing.isPending;
  const isCurrent = settled === typed && !preview.isPlaceholderData;
  const readable = isCurrent && preview.data?.problem === null;

  function change(chosen: ImportOptions): void {
    importing.reset();
    setTyped(chosen);
  }

  const doubts = preview.data && {
    preview: preview.data,
    disabled: busy || !isCurrent,
    onChoose: (cure: ImportOptions) => change({ ...typed, ...cure }),
  };

  function cancel(): void {
    if (busy) call('graphs.cancelImport', {}).catch(toastError);
    else closeDialog();
  }

  return (
    <Modal
      title={`Import ${file.name}`}
      description="Check that the first rows look right. The network is copied into the workspace, so the file is not needed afterwards."
      width={760}
      onClose={cancel}
    >
      <Flex asChild direction="column" gap="3">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            importing.mutate();
          }}
        >
          <TextInput
            label="Name"
            value={name}
            maxLength={NAME_LENGTH}
            readOnly={busy}
            onChange={setName}
          />
          {preview.isPending && <Loading>Looking at the file…</Loading>}
          {preview.data && (
            <>
              <ImportOptionFields
                preview={preview.data}
                chosen={typed}
                disabled={busy}
                onChange={change}
              />
              <TieOptions typed={typed} disabled={busy} onChange={change} />
            </>
          )}
          <InlineError error={importing.error ?? preview.error ?? preview.data?.problem} />
          {doubts && <Readings {...doubts} />}
          {doubts && <Warnings {...doubts} />}
          {preview.data && <PreviewTable preview={preview.data} />}
          <ModalButtons>
            {busy ? (
              <ImportProgress />
            ) : (
              <JoinInstead file={file} isLikely={preview.data?.holdsMembers} />
            )}
            {preview.isError && Object.keys(typed).length > 0 && (
              <Button type="button" variant="soft" onClick={() => change({})}>
                Detect again
              </Button>
            )}
            <CancelButton onClick={cancel} />
            <Button disabled={!readable || busy || name.trim() === ''}>Import</Button>
          </ModalButtons>
        </form>
      </Flex>
    </Modal>
  );
}

function ImportProgress(): ReactNode {
  const progress = useImportProgress();
  if (progress === null) return null;
  return (
    <Flex direction="column" gap="1" flexGrow="1" mr="4">
      <Text size="1" color="gray">
        {progress.phase}…{' '}
        {progress.fraction !== null && formatPercent(Math.floor(100 * progress.fraction) / 100)}
      </Text>
      <ProgressBar label="Import progress" fraction={progress.fraction} />
    </Flex>
  );
}

/** A dropped table of members arrives here too. */
function JoinInstead({ file, isLikely }: { file: PickedFile; isLikely?: boolean }): ReactNode {
  const graph = useCurrentGraph();
  if (!graph || !(isLikely || /\.(csv|tsv|xlsx)$/i.test(file.name))) return null;
  return (
    <Button
      type="button"
      variant={isLikely ? 'solid' : 'ghost'}
      ml="0"
      mr="auto"
      onClick={() => openDialog({ kind: 'join', file, graph: graph.id })}
    >
      {isLikely ? `Join it to ${graph.name}…` : 'This is a table of members…'}
    </Button>
  );
}
