import { Button, Flex, Grid } from '@radix-ui/themes';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { GraphId, PickedFile } from '../../src-shared/api/common';
import type { TableOptions } from '../../src-shared/imports';
import { Loading } from '../components/empty-state';
import { ChoiceField, TextInput } from '../components/field';
import { CancelButton, Modal, ModalButtons } from '../components/modal';
import { InlineError } from '../components/notice';
import { closeDialog } from '../state/dialogs';
import { useAction } from '../state/requests';
import { useGraph } from '../state/workspace';
import { JoinResult } from './join-result';
import { DELIMITERS, ENCODINGS, HEADERS, orDetect } from './reading-options';

const REPLACING =
  ', in place of any table joined before. Earlier runs keep their names and columns.';

export function JoinDialog(props: { file: PickedFile; graph: GraphId }): ReactNode {
  const graph = useGraph(props.graph);
  const [options, setOptions] = useState<TableOptions>({});
  const join = useAction('graphs.joinTable');
  const submit = (): void => join.mutate({ graph: props.graph, file: props.file.handle, options });

  // With no columns to lose there is nothing to confirm: the options wait until they are wanted.
  const [replaces] = useState(graph?.columns.length !== 0);
  const [asking, setAsking] = useState(replaces);
  const joinAtOnce = useEffectEvent(() => replaces || submit());
  useEffect(() => void joinAtOnce(), []);
  if (!graph) return null;

  return (
    <Modal
      title={`Join ${props.file.name}`}
      description={`Adds its columns to the members of ${graph.name}, matched by id${replaces ? REPLACING : '.'}`}
      width={720}
      onClose={closeDialog}
    >
      {join.data ? (
        <Flex direction="column" gap="4">
          <JoinResult graph={graph} report={join.data} />
          <ModalButtons>
            <Button
              variant="soft"
              color="gray"
              onClick={() => {
                setAsking(true);
                join.reset();
              }}
            >
              Change options
            </Button>
            <Button autoFocus onClick={closeDialog}>
              Done
            </Button>
          </ModalButtons>
        </Flex>
      ) : !asking && !join.error ? (
        <Loading>Reading the table…</Loading>
      ) : (
        <Flex asChild direction="column" gap="3">
          <form
            onSubmit={(event) => {
              event.preventDefault();
              setAsking(true);
              submit();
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
