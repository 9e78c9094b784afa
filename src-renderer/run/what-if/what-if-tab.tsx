import { Button, Flex, RadioGroup } from '@radix-ui/themes';
import { union } from 'es-toolkit';
import { ClipboardPaste, RotateCcw, Save } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AnchorSetId, GraphId, RunDetail } from '../../../src-shared/api';
import { expectedAt, plainGainTitle } from '../../../src-shared/assumptions';
import { formatCost, formatGain } from '../../../src-shared/money';
import { objectiveOf } from '../../../src-shared/objective';
import { QuietButton } from '../../components/buttons';
import { TextInput } from '../../components/field';
import { ListDialog } from '../../components/list-dialog';
import { MemberPicker } from '../../components/member-picker';
import { FormModal } from '../../components/modal';
import { InlineError } from '../../components/notice';
import { Stat } from '../../components/page';
import { call, refresh, useReply } from '../../state/requests';
import { formatNumber } from '../../text/format';
import { signed } from '../../text/run-sentences';
import { totalsAt, type ShownList } from '../shown-list';
import { DraftTable } from './draft-table';

interface Props {
  list: ShownList;
  /** Null until the list is edited. */
  draft: string[] | null;
  onDraft: (draft: string[] | null) => void;
  onSaved: (set: AnchorSetId) => void;
}

interface ChangeProps {
  label: string;
  before: number;
  after: number | undefined;
  format?: (value: number) => string;
}

function Change({ label, before, after, format = formatNumber }: ChangeProps): ReactNode {
  const changed = after !== undefined && after !== before;
  return (
    <Stat
      label={label}
      value={after === undefined ? '…' : format(after)}
      note={changed ? `${signed(after - before, format)} from ${format(before)}` : 'Unchanged'}
    />
  );
}

export function WhatIfTab({ list, draft, onDraft, onSaved }: Props): ReactNode {
  const { graph, run, set, size } = list;
  const [dialog, setDialog] = useState<'paste' | 'save' | null>(null);
  const original = set.anchors.slice(0, size);
  const anchors = draft ?? original;
  const before = totalsAt(set, size);
  const score = useReply('insights.score', { run: run.id, anchors });
  const after = score.data;
  const expected = set.expectation && expectedAt(set.expectation, size);
  const measured = useReply('sampling.draft', expected && draft && { run: run.id, anchors });
  const add = (ids: string[]): void => onDraft(union(anchors, ids));
  const format = (gain: number): string => formatGain(gain, run.plan);
  const close = (): void => setDialog(null);

  return (
    <div className="report single">
      <section className="pane report-stats" aria-label="The edited list" aria-live="polite">
        {expected && (
          <Change
            label="Expected gain"
            before={expected.expectedGain}
            after={(draft ? measured.data : expected)?.expectedGain}
            format={format}
          />
        )}
        <Change
          label={expected ? plainGainTitle(run.plan) : 'Gain'}
          before={before.gain}
          after={after?.gain}
          format={format}
        />
        <Change label="Anchors" before={size} after={anchors.length} />
        <Change
          label="Followers"
          before={before.headCount - size}
          after={after && after.headCount - anchors.length}
        />
        {!objectiveOf(run.plan).countsHeads && (
          <Change label="Head count" before={before.headCount} after={after?.headCount} />
        )}
        {run.plan.costColumn !== null && (
          <Change
            label="Cost"
            before={before.cost}
            after={after?.cost}
            format={(cost) => formatCost(cost, run.plan)}
          />
        )}
      </section>
      <section className="pane report-table" aria-label="Edit the list">
        <Flex gap="2" wrap="wrap">
          <MemberPicker
            graph={graph.id}
            run={run.id}
            label="Add an anchor by id or label"
            onPick={({ id }) => add([id])}
          />
          <Button variant="soft" onClick={() => setDialog('paste')}>
            <ClipboardPaste size={14} />
            Paste a list
          </Button>
          <QuietButton ml="auto" disabled={draft === null} onClick={() => onDraft(null)}>
            <RotateCcw size={14} />
            Reset
          </QuietButton>
          <Button disabled={anchors.length === 0 || !after} onClick={() => setDialog('save')}>
            <Save size={14} />
            Save list
          </Button>
        </Flex>
        <InlineError error={score.error ?? measured.error} />
        <DraftTable
          list={list}
          draft={anchors}
          onToggle={(id) =>
            anchors.includes(id) ? onDraft(anchors.filter((other) => other !== id)) : add([id])
          }
        />
      </section>
      {dialog === 'paste' && (
        <PasteDialog
          graph={graph.id}
          onRead={(ids, replace) => (replace ? onDraft(ids) : add(ids))}
          onClose={close}
        />
      )}
      {dialog === 'save' && (
        <SaveDialog run={run} anchors={anchors} onSaved={onSaved} onClose={close} />
      )}
    </div>
  );
}

interface PasteProps {
  graph: GraphId;
  onRead: (ids: string[], replace: boolean) => void;
  onClose: () => void;
}

function PasteDialog({ graph, onRead, onClose }: PasteProps): ReactNode {
  const [mode, setMode] = useState('replace');
  return (
    <ListDialog
      graph={graph}
      title="Paste a list"
      verb="Use"
      onDecided={({ ids }) => onRead(ids, mode === 'replace')}
      onClose={onClose}
    >
      <RadioGroup.Root aria-label="How to use it" value={mode} onValueChange={setMode}>
        <RadioGroup.Item value="replace">In place of the anchors shown</RadioGroup.Item>
        <RadioGroup.Item value="add">In addition to them</RadioGroup.Item>
      </RadioGroup.Root>
    </ListDialog>
  );
}

interface SaveProps {
  run: RunDetail;
  anchors: string[];
  onSaved: (set: AnchorSetId) => void;
  onClose: () => void;
}

function SaveDialog({ run, anchors, onSaved, onClose }: SaveProps): ReactNode {
  const earlier = run.anchorSets.filter(({ origin }) => origin === 'what-if').length;
  const [name, setName] = useState(`What if ${earlier + 1}`);

  async function save(): Promise<void> {
    const saved = await call('anchorSets.save', { run: run.id, name, anchors });
    await refresh('runs.get');
    onSaved(saved.id);
  }

  return (
    <FormModal
      title="Save the list"
      description="It is kept beside this run’s own result, and can be explored and exported like it."
      submit="Save"
      incomplete={name.trim() === ''}
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput label="Name" value={name} maxLength={200} onChange={setName} />
    </FormModal>
  );
}
