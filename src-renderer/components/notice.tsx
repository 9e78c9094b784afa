/** What stands beside a screen's content, or in its place: a remark, an error, a wait, or nothing yet. */
import { Callout, Flex, Spinner, Text } from '@radix-ui/themes';
import { CircleAlert, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../src-shared/errors';
import { withLabels } from '../text/labels';
import { Hint } from './text';

const TONES = {
  info: { color: 'indigo', icon: Info, role: undefined },
  warning: { color: 'amber', icon: TriangleAlert, role: 'status' },
  error: { color: 'red', icon: CircleAlert, role: 'alert' },
} as const;

export function Notice({
  tone,
  children,
}: {
  tone: keyof typeof TONES;
  children: ReactNode;
}): ReactNode {
  const { color, icon: Icon, role } = TONES[tone];
  return (
    <Callout.Root size="1" color={color} role={role} highContrast>
      <Callout.Icon>
        <Icon size={16} color="var(--accent-11)" />
      </Callout.Icon>
      <Callout.Text style={{ overflowWrap: 'anywhere' }}>
        {typeof children === 'string' ? withLabels(children) : children}
      </Callout.Text>
    </Callout.Root>
  );
}

/** Shows nothing while there is no error. */
export function InlineError({ error }: { error: Error | string | null | undefined }): ReactNode {
  return error ? <Notice tone="error">{messageOf(error)}</Notice> : null;
}

/** What a reader assumed or doubts. Warnings stand out, and the other notes follow in small print. */
export function ReadingNotes(props: { notes?: string[]; warnings?: string[] }): ReactNode {
  const { notes = [], warnings = [] } = props;
  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {notes
        .filter((note) => !warnings.includes(note))
        .map((note) => (
          <Hint key={note} as="p" style={{ overflowWrap: 'anywhere' }}>
            {withLabels(note)}
          </Hint>
        ))}
    </>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  children: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyProps): ReactNode {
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
