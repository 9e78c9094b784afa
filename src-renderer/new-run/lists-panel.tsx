import { Box, Button, DropdownMenu, Flex, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { ClipboardPaste, FileText, Funnel, Plus, UserSearch } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ListPart } from '../../src-shared/api/campaign-plan';
import { Chip } from '../components/chip';
import { MenuItem } from '../components/more-menu';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { readList } from '../state/commands';
import { call } from '../state/requests';
import { sampleOf } from '../text/format';
import { addToDraftList } from './drafts';
import { FilterDialog } from './filter-dialog';
import type { PlanProps } from './form';
import { PasteDialog, PickDialog, UnknownIdsDialog, type ReadList } from './list-dialogs';
import { describePart, LIST_NAMES, LISTS, type ListName } from './lists';

export function ListsPanel(form: PlanProps): ReactNode {
  return (
    <Panel title="Who may be asked">
      {LIST_NAMES.map((list) => (
        <ListEditor key={list} list={list} {...form} />
      ))}
    </Panel>
  );
}

const DIALOGS = { paste: PasteDialog, pick: PickDialog, filter: FilterDialog };

function ListEditor({
  list,
  graph,
  draft: { plan },
  onChange,
}: PlanProps & { list: ListName }): ReactNode {
  const { title, description } = LISTS[list];
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  const [partlyKnown, setPartlyKnown] = useState<ReadList | null>(null);
  const Dialog = dialog && DIALOGS[dialog];
  const add = (part: ListPart): void => addToDraftList(graph, list, part);

  function addRead(read: ReadList): void {
    const unknown = new Set(read.unknown);
    const ids = read.ids.filter((id) => !unknown.has(id));
    if (ids.length === 0) throw new Error(noneKnown(read));
    if (unknown.size > 0) setPartlyKnown({ ...read, ids });
    else add({ kind: 'ids', source: read.source, ids });
  }

  const fromFile = useMutation({
    mutationFn: async () => {
      const file = await call('files.pick', { purpose: 'list' });
      if (file === null) return;
      const read = await readList({ graph: graph.id, from: { file: file.handle } });
      addRead({ ...read, source: file.name });
    },
  });

  return (
    <Flex direction="column" gap="2" role="group" aria-label={title}>
      <Flex align="center" justify="between" gap="3">
        <Box>
          <Text as="div" weight="medium">
            {title}
          </Text>
          <Text as="div" size="1" color="gray">
            {description}
          </Text>
        </Box>
        <DropdownMenu.Root modal={false} onOpenChange={(open) => open && fromFile.reset()}>
          <DropdownMenu.Trigger>
            <Button
              size="1"
              variant="soft"
              color="gray"
              aria-label={`Add to ${title}`}
              loading={fromFile.isPending}
            >
              <Plus size={12} /> Add
            </Button>
          </DropdownMenu.Trigger>
          <DropdownMenu.Content align="end" variant="soft">
            <MenuItem icon={UserSearch} onSelect={() => setDialog('pick')}>
              Pick members…
            </MenuItem>
            <MenuItem
              icon={Funnel}
              disabled={graph.columns.length === 0}
              onSelect={() => setDialog('filter')}
            >
              Filter on a column…
            </MenuItem>
            <MenuItem icon={ClipboardPaste} onSelect={() => setDialog('paste')}>
              Paste ids…
            </MenuItem>
            <MenuItem icon={FileText} onSelect={() => fromFile.mutate()}>
              From a file…
            </MenuItem>
          </DropdownMenu.Content>
        </DropdownMenu.Root>
      </Flex>
      {plan[list].length > 0 && (
        <Flex gap="2" wrap="wrap">
          {plan[list].map((part, index) => (
            <Chip
              key={index}
              text={describePart(part)}
              onRemove={() =>
                onChange({ plan: { ...plan, [list]: plan[list].toSpliced(index, 1) } })
              }
            />
          ))}
        </Flex>
      )}
      <InlineError error={fromFile.error} />
      {Dialog && (
        <Dialog
          graph={graph}
          title={title}
          onAdd={add}
          onRead={addRead}
          onClose={() => setDialog(null)}
        />
      )}
      {partlyKnown && (
        <UnknownIdsDialog read={partlyKnown} onAdd={add} onClose={() => setPartlyKnown(null)} />
      )}
    </Flex>
  );
}

function noneKnown({ unknown }: ReadList): string {
  return unknown.length === 0
    ? 'The list is empty.'
    : `None of these is the id of a member: ${sampleOf(unknown)}. Lists hold ids, not labels.`;
}
