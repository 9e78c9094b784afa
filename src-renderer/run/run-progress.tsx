import { Flex, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api/runs';
import { ProgressBar } from '../components/progress-bar';
import { useRunProgress } from '../state/progress';
import { formatDuration } from '../text/format';

export function RunProgressBar({ run }: { run: RunSummary }): ReactNode {
  const progress = useRunProgress(run);
  if (run.status !== 'running') return null;
  const limit = run.settings.seconds;
  const elapsed = formatDuration(Math.floor(progress?.seconds ?? run.seconds));
  const where = run.otherHost === null ? 'in another program' : `on ${run.otherHost}`;
  const phase = run.elsewhere ? `Running ${where}` : (progress?.phase ?? 'Starting');
  return (
    <Flex align="center" gap="3">
      <ProgressBar label="Progress" fraction={progress?.fraction ?? null} />
      <Text size="1" color="gray" wrap="nowrap" align="right" className="progress-text">
        {phase} · {elapsed}
        {limit !== null && ` of ${formatDuration(limit)}`}
      </Text>
    </Flex>
  );
}
