import { Button, Flex, Text, TextArea } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import type { GraphId, PickedFile } from '../../src-shared/api';
import type { ListMatch } from '../../src-shared/imports';
import { useReply, type Request } from '../state/requests';
import { useDebounced } from '../state/timing';
import { countOf, sampleOf } from '../text/format';
import { labelOf } from '../text/labels';
import { CheckField, TextInput } from './field';
import { Folded } from './folded';
import { MatchFields } from './match-fields';
import { CancelButton, Modal, ModalButtons } from './modal';
import { InlineError, Notice, ReadingNotes } from './notice';

interface Props {
  graph: GraphId;
  title: string;
  /** Without one, the list is pasted. */
  file?: PickedFile;
  /** It takes in near matches, and may name people who are not in the graph. */
  isExclusion?: boolean;
  /** What is done with the members, such as "Add". */
  verb: string;
  /** The dialog closes once this succeeds. */
  onDecided: (list: ListMatch) => unknown;
  onClose: () => void;
  children?: ReactNode;
}

/** Whether a list can be used with nothing to ask or to tell. */
export function isClear({ ids, unknown, findings, notes }: ListMatch): boolean {
  return ids.length > 0 && unknown.length + findings.length + notes.length === 0;
}

export function listOptions(isExclusion: boolean): Request<'lists.read'>['options'] {
  return isExclusion ? { saysNo: 'exclusion' } : {};
}

/** Shows whom a list names and whom it misses, and uses none of it before the user has decided. */
export function ListDialog(props: Props): ReactNode {
  const { graph, file, isExclusion = false, verb, onDecided, onClose } = props;
  const [text, setText] = useState('');
  const [options, setOptions] = useState(listOptions(isExclusion));
  const [allowsUnmatched, setAllowsUnmatched] = useState<true>();
  const request = useMemo(() => {
    if (file) return { graph, from: { file: file.handle }, options };
    return text.trim() === '' ? null : { graph, from: { text }, options };
  }, [graph, file, text, options]);
  const settled = useDebounced(request);
  const reply = useReply('lists.read', settled, { keepPrevious: true });
  const list = request === null ? undefined : reply.data;
  const isCurrent = settled === request && !reply.isPlaceholderData;

  const { ids = [], unknown = [], findings = [] } = list ?? {};
  const isUnmatched = isExclusion && ids.length === 0 && unknown.length > 0;
  const decide = useMutation({
    mutationFn: async (decided: ListMatch) => await onDecided(decided),
    onSuccess: onClose,
  });

  return (
    <Modal
      title={props.title}
      description={
        file
          ? `Check whom ${file.name} names before it is used.`
          : 'One id or name a line, cells copied from a spreadsheet, or a list that Holdfast exported.'
      }
      width={620}
      onClose={onClose}
    >
      <Flex direction="column" gap="3">
        {!file && (
          <TextArea
            aria-label="Ids or names"
            rows={7}
            spellCheck={false}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
        {props.children}
        {list && <Verdict list={list} isExclusion={isExclusion} />}
        {isUnmatched && (
          <CheckField
            label={labelOf('allowUnmatched')}
            checked={allowsUnmatched}
            onChange={setAllowsUnmatched}
          />
        )}
        <InlineError error={(request && reply.error) ?? decide.error} />
        <Folded
          title="Matching"
          summary="By id or label, column, look-alikes"
          isNeeded={reply.isError || (findings.length > 0 && !isExclusion)}
        >
          <MatchFields
            options={options}
            onChange={(change) => setOptions({ ...options, ...change })}
          />
          {file && /\.zip$/i.test(file.name) && (
            <TextInput
              label={labelOf('entry')}
              value={options.entry ?? ''}
              onChange={(entry) => setOptions({ ...options, entry: entry || undefined })}
            />
          )}
        </Folded>
        <ModalButtons>
          <CancelButton onClick={onClose} />
          <Button
            disabled={!isCurrent || (ids.length === 0 && !(isUnmatched && allowsUnmatched))}
            loading={decide.isPending}
            onClick={() => list && decide.mutate(list)}
          >
            {unknown.length > 0 && ids.length > 0 && !isExclusion
              ? `${verb} the ${countOf(ids.length, 'known member')}`
              : verb}
          </Button>
        </ModalButtons>
      </Flex>
    </Modal>
  );
}

function Verdict({ list, isExclusion }: { list: ListMatch; isExclusion: boolean }): ReactNode {
  const { ids, unknown, findings, notes } = list;
  if (ids.length + unknown.length === 0) return <InlineError error="The list is empty." />;
  const misses =
    ids.length === 0
      ? `None of the list matches a member${isExclusion ? ', so nobody would be excluded' : ''}`
      : `${countOf(unknown.length, 'entry', 'entries')} could not be matched`;
  return (
    <>
      {ids.length > 0 && <Text role="status">Found {countOf(ids.length, 'member')}.</Text>}
      {unknown.length > 0 && (
        <Notice tone="warning">
          {misses}: {sampleOf(unknown)}.
          {isExclusion &&
            ids.length > 0 &&
            ' The list keeps all its entries, in case a later graph has them.'}
        </Notice>
      )}
      <ReadingNotes warnings={[...findings, ...notes]} />
    </>
  );
}
