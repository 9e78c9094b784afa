import { Box, Button, Flex, Text } from '@radix-ui/themes';
import { useMutation } from '@tanstack/react-query';
import { without } from 'es-toolkit';
import { ClipboardPaste, FileText, Funnel, Plus, UserSearch } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { DoNotContactEntry, ListPart, Member, PickedFile } from '../../src-shared/api';
import { KEPT_AS, withoutSource } from '../../src-shared/campaign';
import { describePart } from '../../src-shared/filters';
import type { ListMatch } from '../../src-shared/imports';
import { LIST_NAMES, SETTINGS, type ListName } from '../../src-shared/plan';
import { Chip } from '../components/chip';
import { CheckField } from '../components/field';
import { isClear, ListDialog, listOptions } from '../components/list-dialog';
import { MemberPicker } from '../components/member-picker';
import { Menu, MenuItem } from '../components/menu';
import { FormModal } from '../components/modal';
import { InlineError } from '../components/notice';
import { Panel } from '../components/page';
import { Hint } from '../components/text';
import { call, useReply } from '../state/requests';
import { countOf, nameOf, sampleOf } from '../text/format';
import { addToList, READING_LIST, type ListPartProps } from './add-to-list';
import { FilterDialog } from './filter-dialog';
import type { PlanProps } from './form';
import { QuietMembers } from './setting-fields';

export function ExclusionPanel({
  children,
  ...form
}: PlanProps & { children: ReactNode }): ReactNode {
  return (
    <Panel title="Who must not be asked?">
      <ListEditor list="exclude" {...form} />
      {children}
      <QuietMembers {...form} />
    </Panel>
  );
}

export function OtherLists(form: PlanProps): ReactNode {
  return without(LIST_NAMES, 'exclude').map((list) => (
    <ListEditor key={list} list={list} {...form} />
  ));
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
          <Hint as="div">{form?.hint ?? help}</Hint>
        </Box>
        <Menu
          onOpen={fromFile.reset}
          button={
            <Button
              size="1"
              variant="soft"
              color="gray"
              aria-label={`Add to ${title}`}
              loading={fromFile.isPending}
            >
              <Plus size={12} /> Add
            </Button>
          }
        >
          <MenuItem icon={UserSearch} label="Pick members…" onSelect={() => setDialog('pick')} />
          <MenuItem
            icon={Funnel}
            label="Filter on a column, coreness or ties…"
            onSelect={() => setDialog('filter')}
          />
          <MenuItem
            icon={ClipboardPaste}
            label="Paste ids or names…"
            onSelect={() => setWaiting({})}
          />
          <MenuItem icon={FileText} label="From a file…" onSelect={() => fromFile.mutate()} />
        </Menu>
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

function DoNotContactChips(): ReactNode {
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

function PickDialog({ graph, title, onAdd, onClose }: ListPartProps): ReactNode {
  const [picked, setPicked] = useState<Member[]>([]);
  const allBut = ({ id }: Member): Member[] => picked.filter((other) => other.id !== id);
  return (
    <FormModal
      title={`${title}: pick members`}
      description="You can also select members in the table on the graph’s overview."
      submit="Add"
      incomplete={picked.length === 0}
      onSubmit={() =>
        onAdd({
          kind: 'ids',
          source: sampleOf(picked.map(nameOf)).slice(0, 200),
          ids: picked.map(({ id }) => id),
        })
      }
      onClose={onClose}
    >
      <MemberPicker
        graph={graph.id}
        label="Search by id or label"
        onPick={(member) => setPicked([...allBut(member), member])}
      />
      <Flex gap="2" wrap="wrap" minHeight="190px" style={{ alignContent: 'start' }}>
        {picked.map((member) => (
          <Chip key={member.id} text={nameOf(member)} onRemove={() => setPicked(allBut(member))} />
        ))}
      </Flex>
    </FormModal>
  );
}
