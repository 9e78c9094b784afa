import type { ImportOptions } from '../../../src-shared/imports';
import type { OneOrMore } from '../../../src-shared/options/option';
import type { Threads } from '../../engine/basics/threads';
import {
  networkIn,
  withReading,
  type ReadControl,
  type ReadNetwork,
} from '../../formats/read-network';
import type { Past } from './past';

export interface ActivityControl extends ReadControl {
  /** Without them all is done on this one. */
  threads?: Threads;
  /** The graph is to be stored, so that campaigns may be launched on it. */
  isForCampaigns?: boolean;
}

/** With its members' activity and forecast, if the file has dated rows. Their code loads only then. */
export function readWithActivity(
  paths: OneOrMore,
  options: ImportOptions,
  control: ActivityControl = {},
): Promise<ReadNetwork> {
  return withReading(paths, options, control, async (reading) => {
    let past = null as Past | null;
    try {
      const read = await networkIn(paths, reading, async (log) => {
        past = await (await import('./past')).pastOf(log, control.threads);
      });
      if (!past || !read.people) return read;
      const { withActivity } = await import('./with-activity');
      return {
        ...read,
        network: await withActivity(read.network, read.people, past, control.isForCampaigns),
      };
    } finally {
      past?.close();
    }
  });
}
