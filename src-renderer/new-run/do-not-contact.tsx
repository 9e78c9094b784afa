import { Flex } from '@radix-ui/themes';
import { useState, type ReactNode } from 'react';
import type { DoNotContactEntry } from '../../src-shared/api/consents';
import { Chip } from '../components/chip';
import { FormModal } from '../components/modal';
import { InlineError } from '../components/notice';
import { call, useReply } from '../state/requests';

export function DoNotContactChips(): ReactNode {
  const { data: entries = [], error } = useReply('consents.doNotContact', {});
  const [leaving, setLeaving] = useState<DoNotContactEntry | null>(null);
  return (
    <>
      {entries.length > 0 && (
        <Flex gap="2" wrap="wrap">
          {entries.map((one) => (
            <Chip key={one.entry} text={one.description} onRemove={() => setLeaving(one)} />
          ))}
        </Flex>
      )}
      <InlineError error={error} />
      {leaving && (
        <FormModal
          title="Take them off the do-not-contact list?"
          description={`Every new run in this workspace may then ask them: ${leaving.description}.`}
          submit="Take them off"
          destructive
          onSubmit={() => call('consents.remove', { entry: leaving.entry })}
          onClose={() => setLeaving(null)}
        />
      )}
    </>
  );
}
