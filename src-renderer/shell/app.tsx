import { Theme } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { AnswersDialog } from '../campaign/answers-dialog';
import { Toasts } from '../components/toasts';
import { ConceptsDialog } from '../help/concepts-dialog';
import { ImportDialog, UpdateDialog } from '../import/import-dialog';
import { JoinDialog } from '../import/join-dialog';
import { useAppearance, useAppState } from '../state/app-state';
import {
  attempt,
  openSample,
  pickAndImport,
  pickFolderAndImport,
  WORKSPACE_COMMANDS,
} from '../state/commands';
import { useMenuCommand } from '../state/menu';
import { closeDialog, openDialog, useDialog } from '../state/navigation';
import { toast, toastError } from '../state/toasts';
import { WelcomeScreen } from '../welcome/welcome-screen';
import { DropZone } from './drop-zone';
import { Workbench } from './workbench';
import './shell.css';

export function App(): ReactNode {
  const state = useAppState();
  const dialog = useDialog();
  useMenuCommand('new-workspace', WORKSPACE_COMMANDS.create);
  useMenuCommand('open-workspace', WORKSPACE_COMMANDS.open);
  useMenuCommand('save-copy', WORKSPACE_COMMANDS.saveCopy);
  useMenuCommand('close-workspace', WORKSPACE_COMMANDS.close);
  useMenuCommand('open-sample', attempt(openSample));
  useMenuCommand('import', attempt(pickAndImport));
  useMenuCommand('import-folder', attempt(pickFolderAndImport));
  useMenuCommand('export', () => toast('Open a run to export its anchors.'), true);
  useMenuCommand('show-concepts', () => openDialog({ kind: 'concepts' }));

  return (
    <Theme
      appearance={useAppearance()}
      accentColor="indigo"
      grayColor="slate"
      panelBackground="solid"
    >
      <div className="shell">
        {state?.workspace && <Workbench key={state.workspace.key} workspace={state.workspace} />}
        {state?.workspace === null && (
          <main>
            <WelcomeScreen />
          </main>
        )}
      </div>
      <ErrorBoundary fallback={null} resetKeys={[dialog]} onError={closeFailedDialog}>
        <OpenDialog />
      </ErrorBoundary>
      <DropZone />
      <Toasts />
    </Theme>
  );
}

function closeFailedDialog(error: unknown): void {
  closeDialog();
  toastError(error);
}

function OpenDialog(): ReactNode {
  const dialog = useDialog();
  switch (dialog?.kind) {
    case 'import':
      return <ImportDialog key={dialog.file.handle} {...dialog} />;
    case 'update':
      return <UpdateDialog key={dialog.file.handle} {...dialog} />;
    case 'join':
      return <JoinDialog key={dialog.file.handle} file={dialog.file} graph={dialog.graph} />;
    case 'answers':
      return <AnswersDialog key={dialog.file.handle} file={dialog.file} run={dialog.run} />;
    case 'concepts':
      return <ConceptsDialog />;
    case undefined:
      return null;
  }
}
