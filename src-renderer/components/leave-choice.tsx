import { Flex, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { call } from '../state/requests';
import { toastError } from '../state/toasts';
import { Choice, optionsOf } from './field';

/** The analyst's own churn score can stand in for the forecast. Shows nothing without a column of numbers. */
export function LeaveChoice({ graph }: { graph: GraphSummary }): ReactNode {
  const columns = graph.columns.filter(({ numeric, ofActivity }) => numeric && !ofActivity);
  if (columns.length === 0) return null;
  return (
    <Flex align="center" gap="2">
      <Text color="gray">Chance of leaving</Text>
      <Choice
        label="Where the chance of leaving comes from"
        value={graph.leaveColumn}
        options={[
          { value: null, title: graph.activity?.forecast ? 'The forecast' : 'None' },
          ...optionsOf(columns.map(({ name }) => name)),
        ]}
        onChange={(column) =>
          void call('leaving.chooseColumn', { graph: graph.id, column }).catch(toastError)
        }
      />
    </Flex>
  );
}
