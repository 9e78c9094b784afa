import { Button, Flex, Grid, RadioGroup } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import type { GraphId, GraphSummary, PickedFile } from '../../src-shared/api';
import type { JoinReport, TableOptions } from '../../src-shared/imports';
import { optionFields } from '../components/field';
import { Folded } from '../components/folded';
import { LabelChoice } from '../components/label-choice';
import { MatchFields } from '../components/match-fields';
import { CancelButton, Form, Modal, ModalButtons } from '../components/modal';
import { InlineError, Loading, Notice, ReadingNotes } from '../components/notice';
import { Stat } from '../components/page';
import { DELIMITERS, ENCODINGS, HEADERS, orDetect } from '../components/reading-options';
import { DataTable } from '../components/table/data-table';
import { memberColumns } from '../components/table/member-columns';
import { closeDialog, navigate, useGraph } from '../state/navigation';
import { call, refresh, useReply, type Request } from '../state/requests';
import { useDebounced } from '../state/timing';
import { countOf, formatNumber, sampleOf } from '../text/format';

export function JoinDialog(props: { file: PickedFile; graph: GraphId }): ReactNode {
  const [joinedTo, setJoinedTo] = useState<GraphId | null>(null);
  const graph = useGraph(joinedTo ?? props.graph);
  if (!graph) return null;
  return (
    <Modal
      title={`Join ${props.file.name}`}
      description={
        joinedTo === null
          ? `Adds its columns to the members of ${graph.name}. Earlier runs keep their names and columns.`
          : `The members of ${graph.name} have its columns now.`
      }
      width={720}
      onClose={closeDialog}
    >
      {joinedTo === null ? (
        <JoinForm file={props.file} graph={graph} onJoined={setJoinedTo} />
      ) : (
        <Flex direction="column" gap="4">
          <JoinedMembers graph={graph} />
          <ModalButtons>
            <Button autoFocus onClick={closeDialog}>
              Done
            </Button>
          </ModalButtons>
        </Flex>
      )}
    </Modal>
  );
}

/** Gives the graph that has the table, which is a new one where members were added. */
async function joinTable(request: Request<'graphs.joinTable'>): Promise<GraphId> {
  const { graph } = await call('graphs.joinTable', request);
  await refresh('graphs.list');
  if (graph !== request.graph) navigate({ kind: 'graph', graph });
  return graph;
}

interface FormProps {
  file: PickedFile;
  graph: GraphSummary;
  onJoined: (graph: GraphId) => void;
}

/** Says what the table would do to the graph. Nothing is stored before the user agrees. */
function JoinForm({ file, graph, onJoined }: FormProps): ReactNode {
  const [options, setOptions] = useState<TableOptions>({});
  const [replace, setReplace] = useState(false);
  const change = (changed: TableOptions): void => setOptions({ ...options, ...changed });
  const { text, choice, check } = optionFields(options, change);
  const request = useMemo(
    () => ({ graph: graph.id, file: file.handle, options, replace }),
    [graph.id, file, options, replace],
  );
  const settled = useDebounced(request);
  const preview = useReply('graphs.previewJoin', settled, { keepPrevious: true });
  const join = useMutation({ mutationFn: joinTable, onSuccess: onJoined });
  const isReady = settled === request && preview.isSuccess && !preview.isPlaceholderData;

  return (
    <Form onSubmit={() => isReady && join.mutate(request)}>
      {preview.isPending && <Loading>Reading the table…</Loading>}
      {preview.data && <JoinCounts report={preview.data} />}
      <InlineError error={join.error ?? preview.error} />
      {(options.addMembers || Boolean(preview.data?.unmatchedRows)) && check('addMembers')}
      {graph.columns.some(({ joined }) => joined) && (
        <RadioGroup.Root
          aria-label="Tables joined before"
          value={String(replace)}
          onValueChange={(value) => setReplace(value === 'true')}
        >
          <RadioGroup.Item value="false">Beside the tables joined before</RadioGroup.Item>
          <RadioGroup.Item value="true">In place of them</RadioGroup.Item>
        </RadioGroup.Root>
      )}
      <Folded
        title="Options"
        summary="Matching, id column, sheet, encoding, separator"
        isNeeded={preview.isError}
      >
        <MatchFields options={options} onChange={change} />
        <Grid columns="4" gap="3">
          {text('sheet', {
            placeholder: 'Detect',
            onChange: (name) => change({ sheet: name || undefined }),
          })}
          {choice('encoding', orDetect(ENCODINGS))}
          {choice('delimiter', orDetect(DELIMITERS))}
          {choice('header', orDetect(HEADERS))}
        </Grid>
      </Folded>
      <ModalButtons>
        <CancelButton onClick={closeDialog} />
        <Button disabled={!isReady} loading={join.isPending}>
          Join
        </Button>
      </ModalButtons>
    </Form>
  );
}

const FIRST_MEMBERS = { query: '', offset: 0, limit: 5 };

function JoinCounts({ report }: { report: JoinReport }): ReactNode {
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

function JoinedMembers({ graph }: { graph: GraphSummary }): ReactNode {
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
          sortable={false}
          rowHeight={28}
        />
      )}
    </>
  );
}
