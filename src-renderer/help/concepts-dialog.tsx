import { Button, DataList, Flex } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { Modal, ModalButtons } from '../components/modal';
import { closeDialog } from '../state/dialogs';
import { TERMS } from '../text/terms';
import { AnchoringPicture } from './anchoring-picture';

export function ConceptsDialog(): ReactNode {
  return (
    <Modal
      title="Concepts"
      description="Imagine that everyone with fewer than k ties leaves, then everyone who is left with fewer than k, and so on. Those who stay are the k-core. Anchors never leave, so others can stay too."
      width={780}
      onClose={closeDialog}
    >
      <Flex direction="column" gap="4">
        <AnchoringPicture />
        <DataList.Root size="2" style={{ rowGap: 'var(--space-2)' }}>
          {Object.entries(TERMS).map(([term, meaning]) => (
            <DataList.Item key={term}>
              <DataList.Label minWidth="80px" style={{ textTransform: 'capitalize' }}>
                {term}
              </DataList.Label>
              <DataList.Value>{meaning}</DataList.Value>
            </DataList.Item>
          ))}
        </DataList.Root>
        <ModalButtons>
          <Button onClick={closeDialog}>Close</Button>
        </ModalButtons>
      </Flex>
    </Modal>
  );
}
