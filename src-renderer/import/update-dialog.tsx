import type { ReactNode } from 'react';
import type { GraphId, PickedFile, RunId } from '../../src-shared/api';
import { withoutSpan } from '../../src-shared/recipe';
import { CancelButton, Modal, ModalButtons } from '../components/modal';
import { Loading } from '../components/notice';
import { closeDialog } from '../state/navigation';
import { useReply } from '../state/requests';
import { useGraph } from '../state/workspace';
import { ImportDialog } from './import-dialog';

interface Props {
  file: PickedFile;
  graph: GraphId;
  /** The run to follow up on. Then the file is read whole, with no span. */
  run?: RunId;
}

/** The import dialog, starting from a graph's recipe. */
export function UpdateDialog({ file, graph, run }: Props): ReactNode {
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
