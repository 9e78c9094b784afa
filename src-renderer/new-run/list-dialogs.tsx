import { Flex, TextArea } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { ListPart } from '../../src-shared/api/campaign-plan';
import type { Member } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import { Chip } from '../components/chip';
import { MemberPicker } from '../components/member-picker';
import { FormModal } from '../components/modal';
import { readList } from '../state/commands';
import { countOf, nameOf, sampleOf } from '../text/format';

export interface ReadList {
  source: string;
  ids: string[];
  unknown: string[];
}

export interface ListDialogProps {
  graph: GraphSummary;
  title: string;
  onAdd: (part: ListPart) => void;
  /** For a list that may hold ids of nobody. */
  onRead: (read: ReadList) => void;
  onClose: () => void;
}

export function PasteDialog({ graph, title, onRead, onClose }: ListDialogProps): ReactNode {
  const [text, setText] = useState('');
  return (
    <FormModal
      title={`${title}: paste ids`}
      description="One id a line, or cells copied from a spreadsheet."
      submit="Add"
      incomplete={text.trim() === ''}
      onSubmit={async () =>
        onRead({
          ...(await readList({ graph: graph.id, from: { text } })),
          source: 'Pasted',
        })
      }
      onClose={onClose}
    >
      <TextArea
        aria-label="Ids"
        rows={9}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </FormModal>
  );
}

export function PickDialog({ graph, title, onAdd, onClose }: ListDialogProps): ReactNode {
  const [picked, setPicked] = useState<Member[]>([]);
  const without = ({ id }: Member): Member[] => picked.filter((other) => other.id !== id);
  return (
    <FormModal
      title={`${title}: pick members`}
      description="You can also select members in the table on the graph’s overview."
      submit="Add"
      incomplete={picked.length === 0}
      onSubmit={() =>
        onAdd({
          kind: 'ids',
          source: sampleOf(picked.map(nameOf)).slice(0, 200),
          ids: picked.map(({ id }) => id),
        })
      }
      onClose={onClose}
    >
      <MemberPicker
        graph={graph.id}
        label="Search by id or label"
        onPick={(member) => setPicked([...without(member), member])}
      />
      <Flex gap="2" wrap="wrap" minHeight="190px" style={{ alignContent: 'start' }}>
        {picked.map((member) => (
          <Chip key={member.id} text={nameOf(member)} onRemove={() => setPicked(without(member))} />
        ))}
      </Flex>
    </FormModal>
  );
}

export function UnknownIdsDialog(
  props: { read: ReadList } & Pick<ListDialogProps, 'onAdd' | 'onClose'>,
): ReactNode {
  const { source, ids, unknown } = props.read;
  return (
    <FormModal
      title={`${countOf(unknown.length, 'id')} matched nobody`}
      description={`Not in this graph: ${sampleOf(unknown)}.`}
      submit={`Add the ${countOf(ids.length, 'known member')}`}
      onSubmit={() => props.onAdd({ kind: 'ids', source, ids })}
      onClose={props.onClose}
    />
  );
}
