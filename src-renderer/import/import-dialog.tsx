import { Button } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { GraphId, GraphSummary, PickedFile, RunId } from '../../src-shared/api';
import type { ImportOptions } from '../../src-shared/imports';
import { isSelective, updateName, withoutSpan } from '../../src-shared/recipe';
import { TextInput } from '../components/field';
import { CancelButton, Form, Modal, ModalButtons } from '../components/modal';
import { InlineError, Loading, Notice } from '../components/notice';
import { PhaseProgress } from '../components/progress-bar';
import {
  closeDialog,
  navigate,
  openDialog,
  useCurrentGraph,
  useGraph,
  type Screen,
} from '../state/navigation';
import { useImportProgress } from '../state/progress';
import { call, refresh, useReply } from '../state/requests';
import { rememberSource } from '../state/source-files';
import { toast, toastError } from '../state/toasts';
import { PreviewTable } from './preview-table';
import { RecipeFields, RecipeOutcome } from './recipe-fields';
import { typedRecipe, type TypedRecipe } from './typed-recipe';
import { useRecipePreview } from './use-recipe-preview';

const EXTENSIONS = /(?<=.)(\.[a-z]\w{0,7})?(\.gz|\.zip|\.zst)?$/i;
const NAME_LENGTH = 200;

interface Props {
  file: PickedFile;
  /** What the dialog starts with. */
  recipe?: ImportOptions;
  name?: string;
  /** The graph that the new one is to be the update of. */
  previous?: GraphSummary;
  /** About `recipe`, for as long as it is unchanged. */
  warning?: string | null;
  /** Where to go with the new graph. By default to its overview. */
  screenOf?: (graph: number) => Screen;
}

async function importGraph(
  { file, previous, screenOf }: Props,
  options: ImportOptions,
  name: string,
): Promise<void> {
  useImportProgress.setState({ phase: 'Reading', fraction: null }, true);
  try {
    const graph = await call('graphs.import', {
      file: file.handle,
      options,
      name,
      previous: previous?.id,
    });
    if (graph === null) return toast('The import was cancelled. Nothing was stored.');
    await rememberSource(graph.id, file);
    await refresh('graphs.list');
    navigate(screenOf?.(graph.id) ?? { kind: 'graph', graph: graph.id });
    closeDialog();
  } finally {
    useImportProgress.setState(null, true);
  }
}

export function ImportDialog(props: Props): ReactNode {
  const { file, recipe = {}, previous, warning } = props;
  const [first] = useState(typedRecipe(recipe));
  const [typed, setTyped] = useState(first);
  const [wasRefused, setRefused] = useState(false);
  const previewed = useRecipePreview(file, typed, wasRefused);
  const { options, preview } = previewed;
  const [ownName, setOwnName] = useState(props.name);
  const name = (
    ownName ??
    (previous
      ? updateName(previous.name, previous.recipe, options)
      : file.name.replace(EXTENSIONS, ''))
  ).slice(0, NAME_LENGTH);
  const importing = useMutation({
    mutationFn: () => importGraph(props, options, name),
    onError: () => setRefused(true),
  });
  const busy = importing.isPending;

  function change(chosen: TypedRecipe): void {
    importing.reset();
    setTyped(chosen);
  }

  function cancel(): void {
    if (busy) call('graphs.cancelImport', {}).catch(toastError);
    else closeDialog();
  }

  function besideButtons(): ReactNode {
    if (busy) return <ImportProgress />;
    if (isSelective(options)) return <RecipeOutcome previewed={previewed} />;
    return !previous && <JoinInstead file={file} isLikely={preview?.holdsMembers} />;
  }

  return (
    <Modal
      title={previous ? `Update ${previous.name} from ${file.name}` : `Import ${file.name}`}
      description={
        previous
          ? 'The file is read with the same recipe, and becomes a new graph with the same tables. The earlier graph and its runs stay as they are.'
          : 'Check that the first rows look right. The network is copied into the workspace, so the file is not needed afterwards.'
      }
      width={800}
      onClose={cancel}
    >
      <Form onSubmit={() => importing.mutate()}>
        <TextInput
          label="Name"
          value={name}
          maxLength={NAME_LENGTH}
          readOnly={busy}
          onChange={setOwnName}
        />
        {warning && typed === first && <Notice tone="warning">{warning}</Notice>}
        <RecipeFields typed={typed} previewed={previewed} disabled={busy} onChange={change} />
        {previewed.problem === null && <InlineError error={importing.error} />}
        {preview && <PreviewTable preview={preview} />}
        <ModalButtons>
          {besideButtons()}
          {previewed.failure && Object.keys(typed).length > 0 && (
            <Button type="button" variant="soft" onClick={() => change({})}>
              Detect again
            </Button>
          )}
          <CancelButton onClick={cancel} />
          <Button disabled={!previewed.isReadable || busy || name.trim() === ''}>Import</Button>
        </ModalButtons>
      </Form>
    </Modal>
  );
}

function ImportProgress(): ReactNode {
  const progress = useImportProgress();
  return progress && <PhaseProgress label="Import progress" {...progress} />;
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

interface UpdateProps {
  file: PickedFile;
  graph: GraphId;
  /** The run to follow up on. Then the file is read whole, with no span. */
  run?: RunId;
}

/** The import dialog, starting from a graph's recipe. */
export function UpdateDialog({ file, graph, run }: UpdateProps): ReactNode {
  const previous = useGraph(graph);
  const moved = useReply(
    'graphs.movedRecipe',
    run === undefined ? { graph, file: file.handle } : null,
  );
  if (!previous) return null;
  if (moved.isLoading) {
    return (
      <Modal
        title={`Update ${previous.name} from ${file.name}`}
        description="The span moves on to where the file ends."
        onClose={closeDialog}
      >
        <Loading>Reading the times…</Loading>
        <ModalButtons>
          <CancelButton onClick={closeDialog} />
        </ModalButtons>
      </Modal>
    );
  }
  // If the recipe does not fit the file, the dialog says why, and has the options that mend it.
  const recipe = moved.data?.recipe ?? withoutSpan(previous.recipe ?? {});
  return (
    <ImportDialog
      file={file}
      previous={previous}
      recipe={recipe}
      warning={moved.data?.warning}
      screenOf={
        run === undefined ? undefined : (later) => ({ kind: 'follow-up', graph: later, run })
      }
    />
  );
}
