import { Button } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { RunSummary } from '../../src-shared/api/runs';
import { formatGoal } from '../../src-shared/goal';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { resetDraft } from '../new-run/drafts';
import { startRun } from '../state/commands';
import { navigate } from '../state/navigation';
import { call } from '../state/requests';

export function NextRoundPanel({
  run,
  later,
}: {
  run: RunSummary;
  later: GraphSummary;
}): ReactNode {
  const plan = useMutation({
    mutationFn: async ({ inForm }: { inForm: boolean }) => {
      const next = await call('later.nextRound', { run: run.id, later: later.id });
      // The form shows what stands in the way, such as newcomers with no cost, and has the cure.
      const verdict = inForm ? null : await call('runs.check', next);
      if (verdict?.problem === null && verdict.warning === null) return void (await startRun(next));
      resetDraft(later, next);
      navigate({ kind: 'new-run', graph: later.id });
    },
  });
  return (
    <Panel
      title="Next round"
      description={`The same run (${formatGoal(run.settings.goal, run.plan)}) on the later network. It keeps those who accepted, does not ask those who declined, and chooses the rest afresh.`}
      actions={
        <>
          <Button
            variant="soft"
            disabled={plan.isPending}
            onClick={() => plan.mutate({ inForm: true })}
          >
            Change settings…
          </Button>
          <Button loading={plan.isPending} onClick={() => plan.mutate({ inForm: false })}>
            <Play size={14} /> Plan the next round
          </Button>
        </>
      }
    >
      <InlineError error={plan.error} />
    </Panel>
  );
}
