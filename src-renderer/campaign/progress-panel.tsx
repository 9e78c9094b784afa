import { Grid } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { Launch, CampaignProgress, RunSummary } from '../../src-shared/api';
import { formatCost, formatGain } from '../../src-shared/money';
import { isAssuming } from '../../src-shared/plan';
import { Stat } from '../components/page';
import { Term } from '../components/text';
import { useReply } from '../state/requests';
import { formatNumber } from '../text/format';

interface Props {
  run: RunSummary;
  launch: Launch;
  progress: CampaignProgress;
  /** Their ids. */
  accepted: string[];
}

export function ProgressPanel({ run, launch, progress, accepted }: Props): ReactNode {
  const { counts, spent, left, toSpend } = progress;
  const { costColumn } = run.plan;
  const secured = useReply('launches.securedGain', { run: run.id }, { version: accepted });
  const cost = (amount: number): string => formatCost(amount, run.plan);
  return (
    <section className="panel" aria-label="Where it stands">
      <Grid columns="repeat(5, minmax(0, 1fr)) repeat(3, minmax(0, 1.35fr))" gap="3">
        <Stat label="To ask" value={formatNumber(counts['to ask'])} />
        <Stat label="Contacted" value={formatNumber(counts.contacted)} note="no answer yet" />
        <Stat label="Accepted" value={formatNumber(counts.accepted)} />
        <Stat
          label="Declined"
          value={formatNumber(counts.declined)}
          note={counts['opted out'] > 0 && `and ${formatNumber(counts['opted out'])} opted out`}
        />
        <Stat
          label={<Term name="holdout">Held out</Term>}
          value={formatNumber(counts['held out'])}
        />
        <Stat
          label={<Term name="spent">Spent</Term>}
          value={cost(spent)}
          note={`of ${cost(launch.budget)}${costColumn === null ? ' calls' : ''}`}
        />
        <Stat
          label={left < 0 ? 'Over budget' : 'Left'}
          value={cost(Math.abs(left))}
          note={costColumn !== null && `the rest cost ${cost(toSpend)}`}
        />
        <Stat
          label={<Term name="secured">Gain secured</Term>}
          value={secured.data === undefined ? '…' : formatGain(secured.data, run.plan)}
          note={isAssuming(run.plan) ? 'expected' : undefined}
        />
      </Grid>
    </section>
  );
}
