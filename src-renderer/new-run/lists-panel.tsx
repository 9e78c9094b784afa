import { Box, Button, DropdownMenu, Flex, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { ClipboardPaste, FileText, Funnel, Plus, UserSearch } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PickedFile } from '../../src-shared/api/common';
import type { ListPart } from '../../src-shared/api/list-part';
import { describePart } from '../../src-shared/filters';
import type { ListMatch } from '../../src-shared/imports';
import { SETTINGS } from '../../src-shared/options/settings';
import { LIST_NAMES, type ListName } from '../../src-shared/plan';
import { Chip } from '../components/chip';
import { isClear, ListDialog, listOptions } from '../components/list-dialog';
import { MenuItem } from '../components/more-menu';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { call } from '../state/requests';
import { DoNotContactChips } from './do-not-contact';
import { FilterDialog } from './filter-dialog';
import type { PlanProps } from './form';
import { addToList, READING_LIST } from './lists';
import { PickDialog } from './pick-dialog';

export function ListsPanel({ children, ...form }: PlanProps & { children: ReactNode }): ReactNode {
  return (
    <Panel title="Who may be asked, and whose rise counts">
      {children}
      {LIST_NAMES.map((list) => (
        <ListEditor key={list} list={list} {...form} />
      ))}
    </Panel>
  );
}

const DIALOGS = { pick: PickDialog, filter: FilterDialog };

function partOf(source: string, { ids, unknown, aliases }: ListMatch): ListPart {
  return { kind: 'ids', source, ids, absent: unknown, aliases };
}

function ListEditor({ list, graph, draft, onChange }: PlanProps & { list: ListName }): ReactNode {
  const { label: title, help, form } = SETTINGS[list];
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  /** A list that waits for the user's decision. Without a file, it is yet to be pasted. */
  const [waiting, setWaiting] = useState<{ file?: PickedFile } | null>(null);
  const Dialog = dialog && DIALOGS[dialog];
  const isExclusion = list === 'exclude';
  const add = (part: ListPart, allowUnmatched?: boolean): Promise<void> =>
    addToList({ graph, onChange }, list, part, allowUnmatched);

  const fromFile = useMutation({
    ...READING_LIST,
    mutationFn: async () => {
      const file = await call('files.pick', { purpose: 'list' });
      if (file === null) return;
      const request = {
        graph: graph.id,
        from: { file: file.handle },
        options: listOptions(isExclusion),
      };
      // The dialog meets any refusal again, and has the options that settle it.
      const read = await call('lists.read', request).catch(() => null);
      if (read && isClear(read)) await add(partOf(file.name, read));
      else setWaiting({ file });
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
            {form?.hint ?? help}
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
            <MenuItem icon={Funnel} onSelect={() => setDialog('filter')}>
              Filter on a column, coreness or degree…
            </MenuItem>
            <MenuItem icon={ClipboardPaste} onSelect={() => setWaiting({})}>
              Paste ids or names…
            </MenuItem>
            <MenuItem icon={FileText} onSelect={() => fromFile.mutate()}>
              From a file…
            </MenuItem>
          </DropdownMenu.Content>
        </DropdownMenu.Root>
      </Flex>
      {isExclusion && <DoNotContactChips />}
      {draft[list].length > 0 && (
        <Flex gap="2" wrap="wrap">
          {draft[list].map((part, index) => (
            <Chip
              key={index}
              text={isExclusion ? `${describePart(part)}, in this run` : describePart(part)}
              onRemove={() => onChange({ [list]: draft[list].toSpliced(index, 1) })}
            />
          ))}
        </Flex>
      )}
      <InlineError error={fromFile.error} />
      {Dialog && <Dialog graph={graph} title={title} onAdd={add} onClose={() => setDialog(null)} />}
      {waiting && (
        <ListDialog
          graph={graph.id}
          title={`${title}: ${waiting.file?.name ?? 'paste ids or names'}`}
          file={waiting.file}
          isExclusion={isExclusion}
          verb="Add"
          onDecided={(read) =>
            add(partOf(waiting.file?.name ?? 'Pasted', read), read.ids.length === 0)
          }
          onClose={() => setWaiting(null)}
        />
      )}
    </Flex>
  );
}
