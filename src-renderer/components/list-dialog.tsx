import { Button, Flex, Text, TextArea } from '@radix-ui/themes';
import { useMemo, useState, type ReactNode } from 'react';
import type { GraphId, PickedFile } from '../../src-shared/api/common';
import type { ListMatch, MatchOptions } from '../../src-shared/imports';
import { useReply } from '../state/requests';
import { useDebounced } from '../state/use-debounced';
import { countOf, sampleOf } from '../text/format';
import { Folded } from './folded';
import { MatchFields } from './match-fields';
import { CancelButton, Modal, ModalButtons } from './modal';
import { InlineError, Notice, ReadingNotes } from './notice';

interface Props {
  graph: GraphId;
  title: string;
  /** Without one, the list is pasted. */
  file?: PickedFile;
  /** Those who miss may be asked against their will. */
  isExclusion?: boolean;
  /** What is done with the members, such as "Add". */
  verb: string;
  /** `absent` has the entries that name no member. */
  onDecided: (ids: string[], absent: string[]) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** Whether a list can be used with nothing to ask or to tell. */
export function isClear({ ids, unknown, notes }: ListMatch): boolean {
  return ids.length > 0 && unknown.length + notes.length === 0;
}

/** Shows whom a list names and whom it misses, and uses none of it before the user has decided. */
export function ListDialog(props: Props): ReactNode {
  const { graph, file, isExclusion = false, verb, onDecided, onClose } = props;
  const [text, setText] = useState('');
  const [options, setOptions] = useState<MatchOptions>({});
  const request = useMemo(() => {
    if (file) return { graph, from: { file: file.handle }, options };
    return text.trim() === '' ? null : { graph, from: { text }, options };
  }, [graph, file, text, options]);
  const settled = useDebounced(request);
  const reply = useReply('lists.read', settled, { keepPrevious: true });
  const list = request === null ? undefined : reply.data;
  const isCurrent = settled === request && !reply.isPlaceholderData;

  const { ids = [], unknown = [], findings = [], likelyIds = [] } = list ?? {};
  const withLikely = [...new Set([...ids, ...likelyIds])];
  const likely = withLikely.length - ids.length;
  const choice = (chosen: string[], title: string, isAdvised: boolean): ReactNode => (
    <Button
      variant={isAdvised ? 'solid' : 'soft'}
      disabled={!isCurrent || chosen.length === 0}
      onClick={() => {
        onDecided(chosen, unknown);
        onClose();
      }}
    >
      {title}
    </Button>
  );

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
        <InlineError error={request && reply.error} />
        <Folded
          title="Matching"
          summary="By id or label, column, look-alikes"
          isNeeded={reply.isError || findings.length > 0}
        >
          <MatchFields
            options={options}
            onChange={(change) => setOptions({ ...options, ...change })}
          />
        </Folded>
        <ModalButtons>
          <CancelButton onClick={onClose} />
          {choice(
            ids,
            unknown.length > 0 && ids.length > 0
              ? `${verb} the ${countOf(ids.length, 'known member')}`
              : verb,
            !isExclusion || likely === 0,
          )}
          {isExclusion &&
            likely > 0 &&
            choice(withLikely, `${verb}, with the ${likely} who may be meant`, true)}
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
        </Notice>
      )}
      <ReadingNotes warnings={[...findings, ...notes]} />
    </>
  );
}
