import { Progress } from '@radix-ui/themes';
import type { ReactNode } from 'react';

/** A null fraction is work whose end is not known. */
export function ProgressBar(props: { label: string; fraction: number | null }): ReactNode {
  const { label, fraction } = props;
  return fraction === null ? (
    <Progress aria-label={label} size="1" duration="0s" />
  ) : (
    <Progress aria-label={label} size="1" value={Math.round(100 * Math.min(1, fraction))} />
  );
}
