import type { LaunchPreview, RunId } from '../../../src-shared/api';
import type { Vertex } from '../../../src-shared/graph';
import {
  detectableSentence,
  drawSentences,
  isTooSmall,
  launchSentence,
  sizeSentence,
  today,
  usualName,
} from '../../../src-shared/launches';
import { idOf } from '../../../src-shared/network';
import { heldOutOf } from '../../campaign/launches/design';
import { launch, previewLaunch } from '../../campaign/launches/launch';
import { outreachOf } from '../../campaign/launches/outreach';
import { QueryContext } from '../../campaign/stored/query-context';
import type { AnchorSetFlags, DryRunFlags, WorkspaceFlags } from '../flags';
import { anchorSetOf } from '../stored-runs';
import { printResult } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

interface LaunchFlags extends WorkspaceFlags, AnchorSetFlags, DryRunFlags {
  name?: string;
  date?: string;
  holdout: number;
  seed?: number;
}

export default async function launchCommand(run: RunId, flags: LaunchFlags): Promise<void> {
  const { holdout, seed, date = today(), name = usualName(date) } = flags;
  await withWorkspace(flags.workspace, (workspace) => {
    const context = new QueryContext(workspace);
    const { id: anchorSet, size } = anchorSetOf(context, run, flags.anchorSet).summary;
    if (flags.dryRun) {
      const preview = previewLaunch(context, { anchorSet, size, holdout });
      const { enlargedBudget } = preview;
      return printResult(flags, { run, ...powerJson(preview), enlargedBudget }, () => [
        ...previewLines(preview),
        ...(enlargedBudget
          ? [`To ask as many as planned, solve with --budget ${enlargedBudget}.`]
          : []),
        'Nothing was launched.',
      ]);
    }
    const preview = launch(context, { anchorSet, size, holdout, seed, date, name });
    const {
      design,
      launch: launched,
      run: { network },
    } = outreachOf(context, run);
    const ids = (vertices: readonly Vertex[]): string[] =>
      vertices.map((v) => idOf(network.ids, v));
    const json = {
      run,
      name,
      date,
      holdout,
      seed: launched.seed,
      asked: ids(design.asked),
      heldOut: ids(heldOutOf(design)),
      clusters: design.clusters.map(({ anchors, followers }, place) => ({
        anchors: ids(anchors),
        followers: ids(followers),
        heldOut: design.heldOut.includes(place),
      })),
      ...powerJson(preview),
    };
    printResult(flags, json, () => [
      ...previewLines(preview),
      '',
      launchSentence(launched),
      `For its call list: holdfast export ${run} --workspace "${flags.workspace}" --out calls.xlsx`,
    ]);
  });
}

function powerJson({ power }: LaunchPreview): object {
  return {
    detectable: power?.detectable ?? { anchors: null, followers: null },
    looseFollowers: power?.looseFollowers ?? null,
    tooSmall: power && isTooSmall(power),
    anchorsNeeded: power?.anchorsNeeded ?? null,
  };
}

function previewLines(preview: LaunchPreview): string[] {
  const { power } = preview;
  return [
    ...drawSentences(preview),
    ...(power ? [detectableSentence(power.detectable), sizeSentence(power)] : []),
  ];
}
