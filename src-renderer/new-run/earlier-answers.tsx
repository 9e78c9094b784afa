import { Flex, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { CheckField } from '../components/field';
import { useReply } from '../state/requests';
import { countOf } from '../text/format';
import type { PlanProps } from './form';

/** Shows nothing unless some of the members answered on a graph that this one is the update of. */
export function EarlierAnswers({ graph, draft: { earlier }, onChange }: PlanProps): ReactNode {
  const { accepted = 0, declined = 0 } = useReply('later.answers', { graph: graph.id }).data ?? {};
  if (accepted + declined === 0) return null;
  return (
    <Flex direction="column" gap="2" role="group" aria-label="Earlier answers">
      <Text weight="medium">Earlier answers</Text>
      {declined > 0 && (
        <CheckField
          label={`Leave out ${countOf(declined, 'member')} who declined`}
          checked={!earlier.askDeclined}
          onChange={(checked) => onChange({ earlier: { ...earlier, askDeclined: !checked } })}
        />
      )}
      {accepted > 0 && (
        <CheckField
          label={`Keep ${countOf(accepted, 'member')} who accepted, within the budget`}
          checked={earlier.keepAccepted}
          onChange={(checked) =>
            onChange({ earlier: { ...earlier, keepAccepted: checked === true } })
          }
        />
      )}
    </Flex>
  );
}
