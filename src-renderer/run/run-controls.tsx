import { Button, DropdownMenu } from '@radix-ui/themes';
import { Pause, Play, Square, TimerReset } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api';
import { METHODS } from '../../src-shared/methods';
import type { Ending } from '../../src-shared/run-settings';
import { QuietButton } from '../components/buttons';
import { Menu } from '../components/menu';
import { FormModal } from '../components/modal';
import { isIdle } from '../state/progress';
import { call } from '../state/requests';
import { formatDuration } from '../text/format';

const FURTHER_SECONDS = [30, 120, 600, 3600, 8 * 3600, 24 * 3600];
const OPEN_ENDINGS: readonly (Ending | null)[] = ['time-up', 'steps-done', 'stopped'];

function takesMoreTime({ status, ending, settings }: RunSummary): boolean {
  if (!METHODS[settings.method].anytime) return false;
  if (status === 'finished') return OPEN_ENDINGS.includes(ending);
  return status !== 'failed' && settings.seconds !== null;
}

interface Props {
  run: RunSummary;
  /** Makes the request, and shows why if it is refused. */
  attempt: (request: () => Promise<unknown>) => void;
}

function TakeOver({ run }: { run: RunSummary }): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <QuietButton onClick={() => setAsking(true)}>Take over…</QuietButton>
      {asking && (
        <FormModal
          title={`Take this run over from ${run.otherHost}?`}
          description="Holdfast cannot tell from here whether that computer is still at work. Go on only if Holdfast has ended there: two computers that write to one workspace can damage it."
          submit="Take over"
          destructive
          onSubmit={() => call('runs.takeOver', { run: run.id })}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

export function RunControls({ run, attempt }: Props): ReactNode {
  if (run.otherHost !== null) return <TakeOver run={run} />;
  if (run.elsewhere) return null;
  const working = !isIdle(run);
  const pause = (): void => attempt(() => call('runs.pause', { run: run.id }));
  const stop = (): void => attempt(() => call('runs.stop', { run: run.id }));
  const resume = (seconds: number | null): void =>
    attempt(() => call('runs.resume', { run: run.id, seconds }));

  return (
    <>
      {run.status !== 'finished' && (
        <Button variant={working ? 'soft' : 'solid'} onClick={working ? pause : () => resume(null)}>
          {working ? <Pause size={14} /> : <Play size={14} />}
          {working ? 'Pause' : 'Resume'}
        </Button>
      )}
      {takesMoreTime(run) && (
        <Menu
          button={
            <QuietButton>
              <TimerReset size={14} />
              More time
            </QuietButton>
          }
        >
          {FURTHER_SECONDS.map((seconds) => (
            <DropdownMenu.Item key={seconds} onSelect={() => resume(seconds)}>
              {formatDuration(seconds)} more
            </DropdownMenu.Item>
          ))}
        </Menu>
      )}
      {(working || run.status === 'paused') && (
        <QuietButton onClick={stop}>
          <Square size={13} />
          Stop
        </QuietButton>
      )}
    </>
  );
}
