import { Button, Flex, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { ImportReport, SkippedRow } from '../../src-shared/imports';
import { FORMAT_TITLES } from '../../src-shared/options/graph-formats';
import { Modal, ModalButtons } from '../components/modal';
import { ReadingNotes } from '../components/notice';
import { Panel } from '../components/page';
import type { Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';
import { formatNumber } from '../text/format';
import { withLabels } from '../text/labels';

const SKIPPED_COLUMNS: Column<SkippedRow>[] = [
  { key: 'line', title: 'Line', value: (row) => row.line, numeric: true, width: 90 },
  { key: 'reason', title: 'Reason', value: (row) => row.reason },
];

export function ImportReportPanel({ report }: { report: ImportReport }): ReactNode {
  const [listing, setListing] = useState(false);
  const notes = [
    ...(report.directionIgnored ? ['Direction was ignored: a tie counts for both ends.'] : []),
    ...(report.weightsIgnored ? ['Weights were ignored: every tie counts the same.'] : []),
    ...report.notes,
    ...(report.notes.some((note) => withLabels(note) !== note)
      ? ['To read the file another way, import it again.']
      : []),
  ];
  const encoding = report.encoding === null ? '' : `, ${report.encoding}`;
  return (
    <Panel title="What the import dropped" description={FORMAT_TITLES[report.format] + encoding}>
      <Count title="Ties from a member to themselves" count={report.selfLoops} />
      <Count title="Repeated ties" count={report.repeatedEdges} />
      <Count title="Skipped rows" count={report.skippedRows}>
        {report.skippedRows > 0 && (
          <Button size="1" variant="soft" onClick={() => setListing(true)}>
            Show lines
          </Button>
        )}
      </Count>
      <ReadingNotes notes={notes.filter((note) => !report.warnings.includes(note))} />
      {listing && <SkippedRows report={report} onClose={() => setListing(false)} />}
    </Panel>
  );
}

function Count(props: { title: string; count: number; children?: ReactNode }): ReactNode {
  return (
    <Flex align="center" gap="2">
      <Text>{props.title}</Text>
      {props.children}
      <Text ml="auto" weight="medium" color={props.count === 0 ? 'gray' : undefined}>
        {props.count === 0 ? 'None' : formatNumber(props.count)}
      </Text>
    </Flex>
  );
}

function SkippedRows({
  report,
  onClose,
}: {
  report: ImportReport;
  onClose: () => void;
}): ReactNode {
  const { skipped, skippedRows } = report;
  const extent =
    skipped.length < skippedRows
      ? `The first ${skipped.length} of ${formatNumber(skippedRows)}. `
      : '';
  return (
    <Modal
      title="Skipped rows"
      description={`${extent}To have them count, mend them in the file and import it again.`}
      width={620}
      onClose={onClose}
    >
      <Flex direction="column" gap="3">
        <DataTable
          label="Skipped rows"
          rows={skipped}
          columns={SKIPPED_COLUMNS}
          rowKey={(row) => String(skipped.indexOf(row))}
          sortable={false}
        />
        <ModalButtons>
          <Button onClick={onClose}>Close</Button>
        </ModalButtons>
      </Flex>
    </Modal>
  );
}
