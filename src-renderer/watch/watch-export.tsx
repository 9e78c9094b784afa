import { useState, type ReactNode } from 'react';
import type { GraphSummary, WatchList } from '../../src-shared/api';
import { EXPORTS } from '../../src-shared/exports';
import { ExportFields } from '../components/export-fields';
import { FormModal } from '../components/modal';
import { call } from '../state/requests';
import { toastExport } from '../state/toasts';
import { countOf } from '../text/format';
import { watchedCells } from './watch-columns';

interface Props {
  graph: GraphSummary;
  list: WatchList;
  total: number;
  onClose: () => void;
}

export function WatchExport({ graph, list, total, onClose }: Props): ReactNode {
  const names = watchedCells(graph);
  const [choice, setChoice] = useState({ extension: 'csv', verbatim: false, columns: names });
  return (
    <FormModal
      title="Export the watch list"
      description={`The file holds the ${countOf(total, 'member')} in the order shown, with their ids, labels and figures.`}
      width={560}
      submit="Export"
      onSubmit={async () => toastExport(await call('files.exportWatchList', { list, ...choice }))}
      onClose={onClose}
    >
      <ExportFields
        names={names}
        extensions={EXPORTS.anchors.extensions}
        choice={choice}
        onChange={(change) => setChoice({ ...choice, ...change })}
      />
    </FormModal>
  );
}
