import { Button, Flex, Spinner, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NewRun, RunDetail } from '../../src-shared/api/runs';
import {
  describeAssumptions,
  expectedAt,
  fragilitySentence,
  MILD_DOUBT,
} from '../../src-shared/assumptions';
import { METHODS } from '../../src-shared/methods';
import { settingsFor } from '../../src-shared/run-settings';
import { InlineError } from '../components/notice';
import { useAppState } from '../state/app-state';
import { startRun } from '../state/commands';
import { useReply } from '../state/requests';
import { isAtRest, totalsAt, type ShownList } from './shown-list';

/** The same run under mild doubt. A search keeps its limits, and any other method gives way to greedy. */
function planningRunLike({ graph, settings, plan }: RunDetail, cores: number): NewRun {
  return {
    graph,
    name: null,
    settings:
      METHODS[settings.method].plans && METHODS[settings.method].anytime
        ? settings
        : settingsFor('greedy', settings.goal, {}, { cores, isAssuming: true }),
    plan: { ...plan, assumptions: MILD_DOUBT },
    startFrom: [],
  };
}

/** For a run that assumed nothing: how much of its gain would hold. */
export function FragilityLine({ list: { run, set, size } }: { list: ShownList }): ReactNode {
  const request = isAtRest(run) ? { anchorSet: set.id, assumptions: MILD_DOUBT } : null;
  const { data, error } = useReply('sampling.expectation', request);
  const plan = useMutation({
    mutationFn: () => startRun(planningRunLike(run, useAppState.getState()?.cores ?? 1)),
  });
  if (request === null) return null;
  const pending = error
    ? `What holds if ${describeAssumptions(MILD_DOUBT)} could not be measured.`
    : `Measuring what holds if ${describeAssumptions(MILD_DOUBT)}…`;
  return (
    <>
      <Flex align="center" gap="2" className="fragility-line" aria-busy={!data && !error}>
        {!data && !error && <Spinner size="1" />}
        <Text color="gray" title={error?.message} highContrast={data !== undefined}>
          {data ? fragilitySentence(totalsAt(set, size).gain, expectedAt(data, size)) : pending}
        </Text>
        <Button size="1" variant="soft" loading={plan.isPending} onClick={() => plan.mutate()}>
          <ShieldCheck size={13} />
          Plan for this
        </Button>
      </Flex>
      <InlineError error={plan.error} />
    </>
  );
}
