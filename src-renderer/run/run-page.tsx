import { Button, DropdownMenu, Flex } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunDetail } from '../../src-shared/api/runs';
import { InlineError, Notice } from '../components/notice';
import { Page } from '../components/page';
import { RunMenu } from '../components/run-menu';
import { StatusBadge } from '../components/status-badge';
import { useMenuCommand } from '../state/menu';
import { toast } from '../state/toasts';
import { exportList, ExportMenu } from './export-menu';
import { LinkedRuns } from './linked-runs';
import { ResultSentence } from './result-sentence';
import { RunControls } from './run-controls';
import { RunProgressBar } from './run-progress';
import { prefixOf, type ShownList } from './shown-list';

interface Props {
  run: RunDetail;
  /** Null until the run has stored a list. */
  list: ShownList | null;
  children: ReactNode;
}

/** All that stands above the tabs: what the run is, how it is doing, and what can be done with it. */
export function RunPage({ run, list, children }: Props): ReactNode {
  const control = useMutation({ mutationFn: (request: () => Promise<unknown>) => request() });
  useMenuCommand('export', () =>
    list
      ? exportList(prefixOf(list), 'anchors', 'csv')
      : toast('This run has no list to export yet.'),
  );
  return (
    <div className="run-screen">
      <Page
        title={<span title={run.name}>{run.name}</span>}
        actions={
          <>
            <Flex role="status" aria-label="Status">
              <StatusBadge run={run} />
            </Flex>
            <RunControls run={run} attempt={control.mutate} />
            {list && (
              <ExportMenu prefix={prefixOf(list)}>
                <Button variant={run.status === 'finished' ? 'solid' : 'soft'}>
                  <Download size={14} />
                  Export
                  <DropdownMenu.TriggerIcon />
                </Button>
              </ExportMenu>
            )}
            <RunMenu run={run} />
          </>
        }
      >
        {list && <ResultSentence list={list} />}
        <LinkedRuns run={run} />
        <RunProgressBar run={run} />
        {run.message !== null && (
          <Notice tone={run.status === 'failed' ? 'error' : 'warning'}>{run.message}</Notice>
        )}
        <InlineError error={control.error} />
        {children}
      </Page>
    </div>
  );
}
