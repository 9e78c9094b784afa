/** What the user is told once something is deleted. */
import type { Deletion } from './api/common';
import type { Erasure } from './api/runs';

const quoted = (ids: readonly string[]): string => ids.map((id) => `"${id}"`).join(', ');

/** Null where no backup holds it. */
export function backupsSentence({ backups }: Deletion): string | null {
  if (backups.length === 0) return null;
  const [these, them] =
    backups.length === 1 ? ['This backup still holds', 'it'] : ['These backups still hold', 'them'];
  return `${these} the data: ${backups.join(', ')}. Delete ${them} once you have no need of ${them}.`;
}

export function erasureSentence({ ids, lookAlikes }: Omit<Erasure, 'backups'>): string {
  const erased = `Erased the name, cells and answers of ${quoted(ids)}. No run will ask them. Their id and ties stay, and so does any cost or value that a stored run has counted.`;
  return lookAlikes.length === 0
    ? erased
    : `${erased} Members with a similar id keep their data: ${quoted(lookAlikes)}.`;
}
