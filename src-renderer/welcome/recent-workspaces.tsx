import { Badge, Button, Flex, Text } from '@radix-ui/themes';
import { Database, FilePlus2, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { useAppState } from '../state/app-state';
import { useAction } from '../state/requests';
import { TERMS } from '../text/terms';

export function RecentWorkspaces(): ReactNode {
  const state = useAppState();
  const create = useAction('workspace.create');
  const open = useAction('workspace.open');
  const reopen = useAction('workspace.openRecent');
  const [latest] = [create, open, reopen].sort((a, b) => b.submittedAt - a.submittedAt);
  return (
    <Panel
      title="Workspaces"
      description={TERMS.workspace}
      actions={
        <>
          <Button
            variant="soft"
            color="gray"
            aria-label="New workspace"
            onClick={() => create.mutate({})}
          >
            <FilePlus2 size={14} /> New…
          </Button>
          <Button
            variant="soft"
            color="gray"
            aria-label="Open workspace"
            onClick={() => open.mutate({})}
          >
            <FolderOpen size={14} /> Open…
          </Button>
        </>
      }
    >
      <InlineError error={latest.error} />
      {state?.recent.length === 0 ? (
        <Text color="gray">None yet. The sample or your first import makes one for you.</Text>
      ) : (
        <Flex direction="column">
          {state?.recent.map(({ key, name, folder, missing }) => (
            <button
              key={key}
              type="button"
              className="recent-workspace"
              title={folder}
              onClick={() => reopen.mutate({ key })}
            >
              <Database size={15} color="var(--gray-11)" />
              <Text weight="medium" truncate>
                {name}
              </Text>
              <Text size="1" color="gray" truncate style={{ flex: 1 }}>
                {folder}
              </Text>
              {key === state.workspace?.key && <Badge>Open now</Badge>}
              {missing && (
                <Badge color="amber" highContrast>
                  Moved or deleted
                </Badge>
              )}
            </button>
          ))}
        </Flex>
      )}
    </Panel>
  );
}
