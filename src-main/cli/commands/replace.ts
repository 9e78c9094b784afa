import type { RunId } from '../../../src-shared/api/common';
import { replaceDeclined } from '../../jobs/campaign/replace-declined';
import type { OutFlags, WorkspaceFlags } from '../flags';
import { workOn } from '../stored-runs';

export default async function replace(run: RunId, flags: WorkspaceFlags & OutFlags): Promise<void> {
  await workOn(run, flags, (context) => replaceDeclined(context, run));
}
