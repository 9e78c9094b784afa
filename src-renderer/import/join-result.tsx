import { Grid } from '@radix-ui/themes';
import { useMemo, type ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { JoinReport } from '../../src-shared/imports';
import { LabelChoice } from '../components/label-choice';
import { Notice, ReadingNotes } from '../components/notice';
import { Stat } from '../components/page';
import { DataTable } from '../components/table/data-table';
import { memberColumns } from '../components/table/member-columns';
import { useReply } from '../state/requests';
import { countOf, formatNumber, sampleOf } from '../text/format';

const FIRST_MEMBERS = { query: '', offset: 0, limit: 5 };

export function JoinCounts({ report }: { report: JoinReport }): ReactNode {
  return (
    <>
      <Grid columns="3" gap="3">
        <Stat
          label="Rows matched"
          value={formatNumber(report.matchedRows)}
          note={`by the column “${report.idColumn}”`}
        />
        <Stat label="Members without a row" value={formatNumber(report.verticesWithoutRow)} />
        <Stat label="Columns" value={report.columns.length} note={sampleOf(report.columns)} />
      </Grid>
      {report.unmatchedRows > 0 && (
        <Notice tone="warning">
          {countOf(report.unmatchedRows, 'row')} matched nobody in the graph:{' '}
          {sampleOf(report.unmatchedIds, report.unmatchedRows)}.
        </Notice>
      )}
      {report.addedMembers > 0 && (
        <Notice tone="info">
          {countOf(report.addedMembers, 'member')} with no tie will be added, in a copy of the
          graph. The graph itself and its runs stay as they are.
        </Notice>
      )}
      <ReadingNotes warnings={report.notes} />
    </>
  );
}

export function JoinedMembers({ graph }: { graph: GraphSummary }): ReactNode {
  const members = useReply('members.search', { graph: graph.id, ...FIRST_MEMBERS }).data;
  const columns = useMemo(() => memberColumns(graph), [graph]);
  return (
    <>
      <LabelChoice graph={graph} />
      {members && (
        <DataTable
          label="First members"
          rows={members.rows}
          columns={columns}
          rowKey={(member) => member.id}
          sortable={false}
          rowHeight={28}
        />
      )}
    </>
  );
}
