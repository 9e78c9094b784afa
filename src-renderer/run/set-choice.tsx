import { Button, Flex } from '@radix-ui/themes';
import { Sparkles, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnchorSetId } from '../../src-shared/api';
import { ToolButton } from '../charts/tool-buttons';
import { Choice } from '../components/field';
import { call } from '../state/requests';
import { toast, toastError } from '../state/toasts';
import { setTitle, shortGainOf } from '../text/run-sentences';
import type { ShownList } from './shown-list';

interface Props {
  list: ShownList;
  /** Null is the run's best. */
  onChoose: (set: AnchorSetId | null) => void;
}

/** Which of the run's lists is shown, where there is more than one to show. */
export function SetChoice({ list: { run, set }, onChoose }: Props): ReactNode {
  const offered = run.anchorSets.filter(
    ({ id, origin }) => origin === 'what-if' || id === run.best?.id,
  );
  const listed = offered.some(({ id }) => id === set.id) ? offered : [set, ...offered];
  if (listed.length < 2) return null;
  const overtaken = set.origin === 'method' && run.best !== null && set.id !== run.best.id;

  async function remove(): Promise<void> {
    onChoose(null);
    await call('anchorSets.delete', { anchorSet: set.id });
    const name = setTitle(run, set);
    toast(`Deleted “${name}”.`, {
      undo: () => call('anchorSets.save', { run: run.id, name, anchors: set.anchors }),
    });
  }

  return (
    <Flex align="center" gap="2" minWidth="0" className="set-choice">
      {overtaken && (
        <Button variant="soft" onClick={() => onChoose(null)}>
          <Sparkles size={14} />
          Show best
        </Button>
      )}
      <Choice
        label="List shown"
        value={set.id}
        options={listed.map((one) => ({
          value: one.id,
          title: `${setTitle(run, one)} · ${shortGainOf(one, run)}`,
        }))}
        onChange={onChoose}
      />
      {set.origin === 'what-if' && (
        <ToolButton
          icon={Trash2}
          label="Delete this list"
          onClick={() => void remove().catch(toastError)}
        />
      )}
    </Flex>
  );
}
