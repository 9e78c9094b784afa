import { Button, Flex, Grid } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { GraphId, PickedFile } from '../../src-shared/api/common';
import type { JoinReport, TableOptions } from '../../src-shared/imports';
import { ChoiceField, TextInput } from '../components/field';
import { CancelButton, Modal, ModalButtons } from '../components/modal';
import { InlineError, Notice } from '../components/notice';
import { Stat } from '../components/page';
import { LabelChoice } from '../graph/label-choice';
import { closeDialog } from '../state/dialogs';
import { useAction } from '../state/requests';
import { useGraph } from '../state/workspace';
import { countOf, formatNumber, sampleOf } from '../text/format';
import { DELIMITERS, ENCODINGS, HEADERS, orDetect } from './reading-options';

export function JoinDialog(props: { file: PickedFile; graph: GraphId }): ReactNode {
  const graph = useGraph(props.graph);
  const [options, setOptions] = useState<TableOptions>({});
  const join = useAction('graphs.joinTable');
  if (!graph) return null;

  return (
    <Modal
      title={`Join ${props.file.name}`}
      description={`Adds its columns to the members of ${graph.name}, matched by id, in place of any table joined before. Earlier runs keep the values that they used.`}
      width={620}
      onClose={closeDialog}
    >
      {join.data ? (
        <Flex direction="column" gap="4">
          <Report report={join.data} />
          <LabelChoice graph={graph} />
          <ModalButtons>
            <Button variant="soft" color="gray" onClick={join.reset}>
              Change options
            </Button>
            <Button autoFocus onClick={closeDialog}>
              Done
            </Button>
          </ModalButtons>
        </Flex>
      ) : (
        <Flex asChild direction="column" gap="3">
          <form
            onSubmit={(event) => {
              event.preventDefault();
              join.mutate({ graph: graph.id, file: props.file.handle, options });
            }}
          >
            <OptionFields
              options={options}
              onChange={(change) => setOptions({ ...options, ...change })}
            />
            <InlineError error={join.error} />
            <ModalButtons>
              <CancelButton onClick={closeDialog} />
              <Button loading={join.isPending}>Join</Button>
            </ModalButtons>
          </form>
        </Flex>
      )}
    </Modal>
  );
}

function OptionFields(props: {
  options: TableOptions;
  onChange: (change: TableOptions) => void;
}): ReactNode {
  const { options, onChange } = props;
  return (
    <>
      <Grid columns="2" gap="3">
        <TextInput
          label="Id column"
          placeholder="Detect"
          hint="Its name, or its number from 1."
          value={options.idColumn ?? ''}
          onChange={(text) => onChange({ idColumn: text || undefined })}
        />
        <TextInput
          label="Sheet"
          placeholder="Detect"
          hint="Only for a workbook."
          value={options.sheet ?? ''}
          onChange={(text) => onChange({ sheet: text || undefined })}
        />
      </Grid>
      <Grid columns="3" gap="3">
        <ChoiceField
          label="Encoding"
          value={options.encoding}
          options={orDetect(ENCODINGS)}
          onChange={(encoding) => onChange({ encoding })}
        />
        <ChoiceField
          label="Separator"
          value={options.delimiter}
          options={orDetect(DELIMITERS)}
          onChange={(delimiter) => onChange({ delimiter })}
        />
        <ChoiceField
          label="First row"
          value={options.header}
          options={orDetect(HEADERS)}
          onChange={(header) => onChange({ header })}
        />
      </Grid>
    </>
  );
}

function Report({ report }: { report: JoinReport }): ReactNode {
  return (
    <>
      <Grid columns="3" gap="3">
        <Stat
          label="Rows matched"
          value={formatNumber(report.matchedRows)}
          note={`by the column ${report.idColumn}`}
        />
        <Stat label="Members without a row" value={formatNumber(report.verticesWithoutRow)} />
        <Stat label="Columns added" value={report.columns.length} note={sampleOf(report.columns)} />
      </Grid>
      {report.unmatchedRows > 0 && (
        <Notice tone="warning">
          {countOf(report.unmatchedRows, 'row')} matched nobody in the graph:{' '}
          {sampleOf(report.unmatchedIds, report.unmatchedRows)}.
        </Notice>
      )}
    </>
  );
}
