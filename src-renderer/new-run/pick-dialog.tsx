import { Flex } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { Member } from '../../src-shared/api';
import { Chip } from '../components/chip';
import { MemberPicker } from '../components/member-picker';
import { FormModal } from '../components/modal';
import { nameOf, sampleOf } from '../text/format';
import type { ListPartProps } from './add-to-list';

export function PickDialog({ graph, title, onAdd, onClose }: ListPartProps): ReactNode {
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
