import { Flex, Progress } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { Phase } from '../state/progress';
import { formatPercent } from '../text/format';
import { Hint } from './text';

/** A null fraction is work whose end is not known. */
export function ProgressBar(props: { label: string; fraction: number | null }): ReactNode {
  const { label, fraction } = props;
  return fraction === null ? (
    <Progress aria-label={label} size="1" duration="0s" />
  ) : (
    <Progress aria-label={label} size="1" value={Math.round(100 * Math.min(1, fraction))} />
  );
}

/** A bar under the name of what is being done. It takes the room that is left in a row. */
export function PhaseProgress({ label, phase, fraction }: Phase & { label: string }): ReactNode {
  return (
    <Flex direction="column" gap="1" flexGrow="1" mr="4">
      <Hint>
        {phase}… {fraction !== null && formatPercent(Math.floor(100 * fraction) / 100)}
      </Hint>
      <ProgressBar label={label} fraction={fraction} />
    </Flex>
  );
}
