import { Button, Flex, Strong, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BetterList, RunDetail } from '../../../src-shared/api';
import { formatCost, formatGain } from '../../../src-shared/money';
import { isAssuming } from '../../../src-shared/plan';
import { settingsFor } from '../../../src-shared/run-settings';
import { betterStart, leadingGainAt } from '../../../src-shared/yardsticks';
import { InlineError } from '../../components/notice';
import { runAgain, usualCores } from '../../state/commands';
import { navigate, useRuns } from '../../state/navigation';
import { useReply } from '../../state/requests';
import { prefixOf, totalsAt, type Select, type ShownList } from '../shown-list';
import type { Yardsticks } from './use-yardsticks';

interface Props {
  list: ShownList;
  yardsticks: Yardsticks;
  select: Select;
}

interface Offer {
  whose: string;
  gain: number;
  action: string;
  take: () => void;
}

/** **More time** goes on from there. */
const SEARCH_SECONDS = 30;

function runAtBudget(run: RunDetail, method: 'greedy' | 'search', amount: number): Promise<void> {
  const given = method === 'search' ? { seconds: SEARCH_SECONDS } : {};
  const machine = { cores: usualCores(), assumes: isAssuming(run.plan) };
  const settings = settingsFor(method, { kind: 'budget', amount }, given, machine);
  return runAgain({ ...run, settings }, method === 'search' ? [run.id] : []);
}

/** The start of a good list need not be a good list. This offers the best one known, and a search. */
export function SmallerBudget({ list, yardsticks, select }: Props): ReactNode {
  const { run, set, size } = list;
  const budget = Number(totalsAt(set, size).cost.toPrecision(12));
  const runs = useRuns(run.graph);
  const stored = useReply('insights.betterList', prefixOf(list));
  const start = useMutation({
    mutationFn: (method: 'greedy' | 'search') => runAtBudget(run, method, budget),
  });

  function offerOf(better: BetterList): Offer {
    const shown = { set: better.anchorSet, size: better.size };
    const isOwn = better.run === run.id;
    const elsewhere = `The list of “${runs?.find(({ id }) => id === better.run)?.name}”`;
    const ownName =
      better.anchorSet === run.best?.id ? 'This run’s best list' : 'An earlier list of this run';
    return {
      whose: better.isGreedy ? 'Greedy’s list' : isOwn ? ownName : elsewhere,
      gain: better.gain,
      action: 'Show that list',
      take: () =>
        isOwn
          ? select({ ...shown, anchor: null, follower: null })
          : navigate({ kind: 'run', run: better.run, start: shown }),
    };
  }

  const greedy = yardsticks.found.find(({ name }) => name === 'greedy');
  const unstored = greedy && betterStart(greedy.list, set, size);
  const offer: Offer | null | undefined =
    unstored && unstored.gain > (stored.data?.gain ?? 0)
      ? {
          whose: 'Greedy’s list',
          gain: unstored.gain,
          action: 'Run greedy',
          take: () => start.mutate('greedy'),
        }
      : stored.data && offerOf(stored.data);
  const gains = set.expectation ? 'is expected to gain' : 'gains';
  const format = (gain: number): string => formatGain(gain, run.plan);

  return (
    <>
      <Flex align="center" gap="2" className="smaller-budget" data-beaten={Boolean(offer)}>
        <Text role="status" aria-label="At this budget" aria-busy={stored.isLoading}>
          {offer ? (
            <>
              {offer.whose} {gains} <Strong>{format(offer.gain)}</Strong> at a budget of{' '}
              {formatCost(budget, run.plan)}, against {format(leadingGainAt(set, size))} for these.
            </>
          ) : (
            stored.isSuccess &&
            `No better list is known at a budget of ${formatCost(budget, run.plan)}.`
          )}
        </Text>
        {offer && (
          <Button size="1" disabled={start.isPending} onClick={offer.take}>
            {offer.action}
          </Button>
        )}
        <Button
          size="1"
          variant="soft"
          highContrast
          disabled={budget === 0}
          loading={start.isPending}
          onClick={() => start.mutate('search')}
        >
          <Search size={13} />
          Search at this budget
        </Button>
      </Flex>
      <InlineError error={stored.error ?? start.error} />
    </>
  );
}
