import { Button, Flex, Heading, Text } from '@radix-ui/themes';
import { upperFirst } from 'es-toolkit';
import { useState, type ReactNode } from 'react';
import { Modal, ModalButtons } from '../components/modal';
import { SearchField } from '../components/search-field';
import { Facts } from '../components/text';
import { closeDialog } from '../state/navigation';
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
            <Facts facts={terms.map(([term, meaning]) => [upperFirst(term), meaning])} />
          </section>
        ))}
        <ModalButtons>
          <Button onClick={closeDialog}>Close</Button>
        </ModalButtons>
      </Flex>
    </Modal>
  );
}
