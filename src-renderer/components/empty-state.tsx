import { Flex, Spinner, Text } from '@radix-ui/themes';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  children: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: Props): ReactNode {
  return (
    <Flex direction="column" align="center" justify="center" gap="2" p="5" flexGrow="1">
      <Icon size={28} strokeWidth={1.5} color="var(--gray-9)" />
      <Text size="3" weight="medium" align="center">
        {title}
      </Text>
      <Text as="p" size="2" color="gray" align="center" style={{ maxWidth: 420 }}>
        {children}
      </Text>
      {action && (
        <Flex gap="2" mt="2">
          {action}
        </Flex>
      )}
    </Flex>
  );
}

export function Loading({ children = 'Loading…' }: { children?: ReactNode }): ReactNode {
  return (
    <Flex role="status" align="center" justify="center" gap="2" p="6" flexGrow="1">
      <Spinner />
      <Text size="2" color="gray">
        {children}
      </Text>
    </Flex>
  );
}
