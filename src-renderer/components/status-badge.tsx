import { Badge } from '@radix-ui/themes';
import { Activity, Check, CircleAlert, Clock, Pause, Square, TimerOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api';

const LOOKS = {
  queued: { title: 'Queued', color: 'gray', icon: Clock },
  running: { title: 'Running', color: 'indigo', icon: Activity },
  paused: { title: 'Paused', color: 'amber', icon: Pause },
  finished: { title: 'Finished', color: 'green', icon: Check },
  failed: { title: 'Failed', color: 'red', icon: CircleAlert },
  stopped: { title: 'Stopped', color: 'gray', icon: Square },
  'timed-out': { title: 'Timed out', color: 'amber', icon: TimerOff },
} as const;

type RunState = Pick<RunSummary, 'status' | 'ending'>;

/** A run that was cut short says so, because its list may be too. */
export function lookOf({ status, ending }: RunState): (typeof LOOKS)[keyof typeof LOOKS] {
  const cutShort = status === 'finished' && (ending === 'stopped' || ending === 'timed-out');
  return LOOKS[cutShort ? ending : status];
}

export function StatusBadge({ run }: { run: RunState }): ReactNode {
  const { title, color, icon: Icon } = lookOf(run);
  return (
    <Badge color={color} radius="full" highContrast>
      <Icon size={12} color="var(--accent-11)" />
      {title}
    </Badge>
  );
}
