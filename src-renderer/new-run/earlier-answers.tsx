import { Flex, Text } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { KEPT_AS, withoutSource } from '../../src-shared/campaign';
import { CheckField } from '../components/field';
import { useReply } from '../state/requests';
import { countOf } from '../text/format';
import type { PlanProps } from './form';

/** Shows nothing unless some of the members have answered, on any run in the workspace. */
export function EarlierAnswers({
  graph,
  draft: { earlier, keep },
  onChange,
}: PlanProps): ReactNode {
  const { accepted = 0, declined = 0 } = useReply('consents.count', { graph: graph.id }).data ?? {};
  // A next round has the accepted on its keep list already.
  const offersKeeping =
    accepted > 0 && withoutSource(keep, KEPT_AS.accepted).length === keep.length;
  if (declined === 0 && !offersKeeping) return null;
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
      {offersKeeping && (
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
