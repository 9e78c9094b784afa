import { uniq } from 'es-toolkit';
import type { ReactNode } from 'react';
import type { Erasure } from '../../src-shared/api/consents';
import { erasureSentence } from '../../src-shared/deletions';
import { FormModal } from '../components/modal';
import { warnOfBackups } from '../state/commands';
import { call } from '../state/requests';
import { toast } from '../state/toasts';
import { countOf, sampleOf } from '../text/format';

interface Props {
  ids: string[];
  onErased: () => void;
  onClose: () => void;
}

export function EraseDialog({ ids, onErased, onClose }: Props): ReactNode {
  async function erase(): Promise<void> {
    const erasures: Erasure[] = [];
    for (const id of ids) erasures.push(await call('consents.erase', { id }));
    const all = (field: keyof Erasure): string[] =>
      uniq(erasures.flatMap((erasure) => erasure[field]));
    const lookAlikes = all('lookAlikes').filter((id) => !ids.includes(id));
    toast(erasureSentence({ ids: all('ids'), lookAlikes }));
    warnOfBackups({ backups: all('backups') });
    onErased();
  }

  return (
    <FormModal
      title={`Erase ${countOf(ids.length, 'member')}?`}
      description={`This takes the name, cells and answers of ${sampleOf(ids)} out of every graph and run in the workspace, and cannot be undone. The id and its ties stay, and no run will ask them.`}
      submit="Erase"
      destructive
      onSubmit={erase}
      onClose={onClose}
    />
  );
}
