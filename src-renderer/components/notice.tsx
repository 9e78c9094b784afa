import { Callout } from '@radix-ui/themes';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../src-shared/errors';

const TONES = {
  info: { color: 'indigo', icon: Info, role: undefined },
  warning: { color: 'amber', icon: TriangleAlert, role: 'status' },
  error: { color: 'red', icon: CircleAlert, role: 'alert' },
} as const;

export function Notice(props: { tone: keyof typeof TONES; children: ReactNode }): ReactNode {
  const { color, icon: Icon, role } = TONES[props.tone];
  return (
    <Callout.Root size="1" color={color} role={role} highContrast>
      <Callout.Icon>
        <Icon size={16} color="var(--accent-11)" />
      </Callout.Icon>
      <Callout.Text style={{ overflowWrap: 'anywhere' }}>{props.children}</Callout.Text>
    </Callout.Root>
  );
}

/** Shows nothing while there is no error. */
export function InlineError({ error }: { error: Error | string | null | undefined }): ReactNode {
  return error ? <Notice tone="error">{messageOf(error)}</Notice> : null;
}
