import type { ImportOptions } from '../../../src-shared/imports';
import type { OneOrMore } from '../../../src-shared/options/option';
import { readNetwork, type ReadControl, type ReadNetwork } from '../../formats/read-network';

/** With its members' activity and forecast, if the file has dated rows. Their code loads only then. */
export async function readWithActivity(
  paths: OneOrMore,
  options: ImportOptions,
  control: ReadControl = {},
): Promise<ReadNetwork> {
  const { openLog, ...read } = await readNetwork(paths, options, control);
  if (!openLog) return read;
  const { withActivity } = await import('./with-activity');
  return withActivity(read, await openLog());
}
