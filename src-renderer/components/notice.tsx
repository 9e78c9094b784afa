import { Callout, Text } from '@radix-ui/themes';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../src-shared/errors';
import { withLabels } from '../text/labels';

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
          <Text key={note} as="p" size="1" color="gray" style={{ overflowWrap: 'anywhere' }}>
            {withLabels(note)}
          </Text>
        ))}
    </>
  );
}
