import { Flex, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import type { GraphSummary } from '../../src-shared/api';
import { call } from '../state/requests';
import { toastError } from '../state/toasts';
import { Choice, optionsOf } from './field';

export function LabelChoice({ graph }: { graph: GraphSummary }): ReactNode {
  const columns = graph.columns.filter(({ ofActivity }) => !ofActivity);
  if (columns.length === 0) return null;
  return (
    <Flex align="center" gap="2">
      <Text color="gray">Label</Text>
      <Choice
        label="Label column"
        value={graph.labelColumn}
        options={[{ value: null, title: 'None' }, ...optionsOf(columns.map(({ name }) => name))]}
        onChange={(column) =>
          void call('graphs.setLabel', { graph: graph.id, column }).catch(toastError)
        }
      />
    </Flex>
  );
}
