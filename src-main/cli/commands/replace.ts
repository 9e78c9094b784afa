import type { RunId } from '../../../src-shared/api';
import { replacementSentence } from '../../../src-shared/launches';
import { checkReplacement, type Replacement } from '../../campaign/runs/replacements';
import { QueryContext } from '../../campaign/stored/query-context';
import type { DryRunFlags, OutFlags, WorkspaceFlags } from '../flags';
import { assumptionsFrom, type SettingFlags } from '../plan-flags';
import { startChecked, workOn } from '../stored-runs';
import { note, printResult } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

export default async function replace(
  run: RunId,
  flags: WorkspaceFlags & SettingFlags & OutFlags & DryRunFlags,
): Promise<void> {
  const check = (context: QueryContext): Replacement =>
    checkReplacement(context, run, assumptionsFrom(flags, context.run(run)));
  const priceOf = ({ cost, plan }: Replacement): string => replacementSentence(cost, plan);
  if (flags.dryRun) {
    const replacement = await withWorkspace(flags.workspace, (workspace) =>
      check(new QueryContext(workspace)),
    );
    return printResult(flags, { run, ...replacement.cost }, () => [priceOf(replacement)]);
  }
  await workOn(run, flags, (context) => {
    const replacement = check(context);
    note(priceOf(replacement));
    return startChecked(context, replacement, flags);
  });
}
