import { Flex, Text } from '@radix-ui/themes';
import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface Props {
  title: string;
  /** What is inside, for as long as it is folded. */
  summary: string;
  /** It unfolds when this first holds, and is the user's to fold again. */
  isNeeded?: boolean;
  /** It stands among panels, and looks like one. */
  isPanel?: boolean;
  children: ReactNode;
}

/** Options that most people never need. */
export function Folded({ title, summary, isNeeded = false, isPanel, children }: Props): ReactNode {
  const [wasNeeded, setWasNeeded] = useState(isNeeded);
  if (isNeeded && !wasNeeded) setWasNeeded(true);
  return (
    <details className={isPanel ? 'panel folded' : 'folded'} open={wasNeeded}>
      <summary>
        <ChevronRight size={16} />
        <Text size={isPanel ? '3' : '2'} weight={isPanel ? 'bold' : 'medium'} wrap="nowrap">
          {title}
        </Text>
        <Text size="2" color="gray" truncate>
          {summary}
        </Text>
      </summary>
      <Flex direction="column" gap="3" mt="3">
        {children}
      </Flex>
    </details>
  );
}
