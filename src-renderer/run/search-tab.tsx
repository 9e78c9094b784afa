import { Button, Flex, IconButton } from '@radix-ui/themes';
import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { AnchorSetId } from '../../src-shared/api/common';
import type { AnchorSetSummary, RunDetail } from '../../src-shared/api/runs';
import { objectiveOf } from '../../src-shared/objective';
import { isPlanning } from '../../src-shared/run-settings';
import { numberColumn, type Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { formatDuration, formatEstimate } from '../text/format';
import { leadingGainOf } from '../text/run-sentences';
import { ExportMenu } from './export-menu';
import { Pane } from './pane';
import { SearchProgress } from './search-progress';

interface Props {
  run: RunDetail;
  onOpen: (set: AnchorSetId) => void;
}

function improvementColumns({ run, onOpen }: Props): Column<AnchorSetSummary>[] {
  const heads = numberColumn<AnchorSetSummary>('Head count', 92, ({ headCount }) => headCount);
  const cost = numberColumn<AnchorSetSummary>('Cost', 76, (set) => set.cost);
  const expected: Column<AnchorSetSummary> = {
    ...numberColumn('Expected', 84, leadingGainOf),
    cell: (set) => formatEstimate(leadingGainOf(set)),
  };
  return [
    {
      key: 'found',
      title: 'Found at',
      width: 88,
      value: ({ seconds }) => seconds,
      cell: ({ seconds }) => formatDuration(seconds),
    },
    isPlanning(run) ? expected : numberColumn('Gain', 72, ({ gain }) => gain),
    ...(objectiveOf(run.plan).countsHeads ? [] : [heads]),
    numberColumn('Anchors', 72, ({ size }) => size),
    ...(run.plan.costColumn === null ? [] : [cost]),
    {
      key: 'actions',
      title: 'Actions',
      width: 100,
      cell: ({ id, size }) => (
        <Flex gap="1" justify="end">
          <Button size="1" variant="soft" tabIndex={-1} onClick={() => onOpen(id)}>
            Open
          </Button>
          <ExportMenu run={run} list={{ anchorSet: id, size }}>
            <IconButton
              size="1"
              variant="soft"
              color="gray"
              tabIndex={-1}
              aria-label="Export this list"
            >
              <Download size={13} />
            </IconButton>
          </ExportMenu>
        </Flex>
      ),
    },
  ];
}

export function SearchTab(props: Props): ReactNode {
  const { run, onOpen } = props;
  const found = useMemo(
    () => run.anchorSets.filter(({ origin }) => origin === 'method'),
    [run.anchorSets],
  );
  const newestFirst = useMemo(() => found.toReversed(), [found]);
  return (
    <div className="report">
      <SearchProgress run={run} found={found} />
      <Pane title="Improvements" className="report-table">
        <DataTable
          label="Improvements"
          rows={newestFirst}
          columns={improvementColumns(props)}
          rowKey={({ id }) => String(id)}
          onOpen={({ id }) => onOpen(id)}
          maxHeight="none"
          empty="The first list, greedy’s, is on its way."
        />
      </Pane>
    </div>
  );
}
