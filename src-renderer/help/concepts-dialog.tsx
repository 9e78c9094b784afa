import { Button, DataList, Flex, Heading, Text } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import { Modal, ModalButtons } from '../components/modal';
import { SearchField } from '../components/search-field';
import { closeDialog } from '../state/dialogs';
import { GLOSSARY } from '../text/terms';
import { AnchoringPicture } from './anchoring-picture';

export function ConceptsDialog(): ReactNode {
  const [typed, setTyped] = useState('');
  const wanted = typed.trim().toLowerCase();
  const sections = Object.entries(GLOSSARY)
    .map(([title, terms]) => ({
      title,
      terms: Object.entries<string>(terms).filter((entry) =>
        entry.join(' ').toLowerCase().includes(wanted),
      ),
    }))
    .filter(({ terms }) => terms.length > 0);
  return (
    <Modal
      title="Concepts"
      description="Imagine that everyone with fewer than k ties leaves, then everyone who is left with fewer than k, and so on. Those who stay are the k-core. Anchors never leave, so others can stay too."
      width={780}
      onClose={closeDialog}
    >
      <Flex direction="column" gap="4">
        <AnchoringPicture />
        <SearchField label="Find a word" value={typed} onChange={setTyped} />
        {sections.length === 0 && <Text color="gray">No word matches.</Text>}
        {sections.map(({ title, terms }) => (
          <section key={title}>
            <Heading as="h2" size="2" mb="2">
              {title}
            </Heading>
            <DataList.Root size="2" style={{ rowGap: 'var(--space-2)' }}>
              {terms.map(([term, meaning]) => (
                <DataList.Item key={term}>
                  <DataList.Label minWidth="120px">
                    {term[0].toUpperCase() + term.slice(1)}
                  </DataList.Label>
                  <DataList.Value>{meaning}</DataList.Value>
                </DataList.Item>
              ))}
            </DataList.Root>
          </section>
        ))}
        <ModalButtons>
          <Button onClick={closeDialog}>Close</Button>
        </ModalButtons>
      </Flex>
    </Modal>
  );
}
