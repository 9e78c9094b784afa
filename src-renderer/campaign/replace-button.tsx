import { Button, Text, type ButtonProps } from '@radix-ui/themes';
import { UserRoundPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RunSummary } from '../../src-shared/api';
import { replacementSentence } from '../../src-shared/launches';
import { FormModal } from '../components/modal';
import { InlineError, Loading } from '../components/notice';
import { navigate, useScreen } from '../state/navigation';
import { call, refresh, useReply } from '../state/requests';

export function ReplaceButton({ run, ...button }: ButtonProps & { run: RunSummary }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setAsking(true)}>
        <UserRoundPlus size={13} />
        Replace declined…
      </Button>
      {isAsking && <ReplaceDialog run={run} onClose={() => setAsking(false)} />}
    </>
  );
}

function ReplaceDialog({ run, onClose }: { run: RunSummary; onClose: () => void }): ReactNode {
  const { data: cost, error } = useReply('runs.replacementCost', { run: run.id });

  async function start(): Promise<void> {
    const started = await call('runs.replaceDeclined', { run: run.id });
    await refresh('runs.list');
    // A campaign's screen shows the replacements itself, once they are found.
    if (useScreen.getState().kind === 'run') navigate({ kind: 'run', run: started });
  }

  return (
    <FormModal
      title="Replace those who said no"
      description={
        run.launch
          ? 'Everyone else stays on the call list. Replacements are not drawn at random, so the lift leaves them out.'
          : 'A new run keeps all who have accepted or been contacted, and chooses the rest afresh.'
      }
      submit="Find replacements"
      incomplete={!cost}
      onSubmit={start}
      onClose={onClose}
    >
      {cost && (
        <Text as="p" size="2" weight="medium">
          {replacementSentence(cost, run.plan)}
        </Text>
      )}
      {!cost && (error ? <InlineError error={error} /> : <Loading>Adding up the cost…</Loading>)}
    </FormModal>
  );
}
