import { Badge, Box, Button, Card, Flex, Grid, Heading, Spinner, Text } from '@radix-ui/themes';
import { useIsMutating, useMutation } from '@tanstack/react-query';
import {
  CalendarRange,
  Database,
  FilePlus2,
  FileUp,
  FolderOpen,
  Sparkles,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Logo } from '../components/logo';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { Hint, Term } from '../components/text';
import { AnchoringPicture } from '../help/anchoring-picture';
import { useAppState } from '../state/app-state';
import { attempt, openSample, openSampleLog, pickAndImport } from '../state/commands';
import { useAction } from '../state/requests';
import { toastError } from '../state/toasts';
import { TERMS } from '../text/terms';
import './welcome.css';

export function WelcomeScreen(): ReactNode {
  const problem = useAppState((state) => state?.problem);
  // Opening a first workspace replaces this screen, so the sample's progress is kept outside it.
  const sample = useMutation({
    mutationKey: ['sample'],
    mutationFn: openSample,
    onError: toastError,
  });
  const opening = useIsMutating({ mutationKey: ['sample'] }) > 0;
  return (
    <div className="welcome">
      <Flex align="center" gap="4">
        <Logo size={52} />
        <Box>
          <Heading size="7">Welcome to Holdfast</Heading>
          <Text size="3" color="gray">
            Find the few members whose staying keeps many others in.
          </Text>
        </Box>
      </Flex>
      <InlineError error={problem} />
      <div className="panel">
        <Text as="p" size="2">
          People stay in a network while enough of their contacts do, and <Term name="coreness" />{' '}
          measures how firmly that holds each of them. Recruit a member as an <Term name="anchor" />
          , who stays whatever happens, and others around them become more firmly embedded: their{' '}
          <Term name="follower">followers</Term>. Holdfast finds the anchors that reach the most
          people for your budget, and shows why each is on the list.
        </Text>
        <AnchoringPicture />
      </div>
      <Grid columns="3" gap="3">
        <StartCard
          icon={Sparkles}
          title="Try the sample"
          busy={opening}
          onClick={() => sample.mutate()}
        >
          See a result at once, on a synthetic community.
        </StartCard>
        <StartCard icon={CalendarRange} title="Try a dated log" onClick={attempt(openSampleLog)}>
          From synthetic messages to a list and its follow-up.
        </StartCard>
        <StartCard icon={FileUp} title="Import your network" onClick={attempt(pickAndImport)}>
          CSV, Excel, chat and forum exports. Or drop a file or folder anywhere.
        </StartCard>
      </Grid>
      <RecentWorkspaces />
    </div>
  );
}

interface StartProps {
  icon: LucideIcon;
  title: string;
  busy?: boolean;
  onClick: () => void;
  children: ReactNode;
}

function StartCard({ icon: Icon, title, busy, onClick, children }: StartProps): ReactNode {
  return (
    <Card asChild size="2">
      <button type="button" disabled={busy} onClick={onClick}>
        <Flex as="span" align="center" gap="3">
          <span className="start-icon">
            <Spinner loading={busy === true}>
              <Icon size={20} />
            </Spinner>
          </span>
          <Flex as="span" direction="column">
            <Text size="3" weight="bold">
              {title}
            </Text>
            <Text size="2" color="gray">
              {children}
            </Text>
          </Flex>
        </Flex>
      </button>
    </Card>
  );
}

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
              <Hint truncate style={{ flex: 1 }}>
                {folder}
              </Hint>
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
