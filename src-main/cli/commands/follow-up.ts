import { countOf, formatChance, formatNumber, roundEstimate } from '../../../src-shared/amounts';
import type { FollowUp, RunId } from '../../../src-shared/api';
import { WHAT_A_FOLLOW_UP_MEASURES } from '../../../src-shared/follow-ups';
import { idOf, withTable } from '../../../src-shared/network';
import { planFacts } from '../../../src-shared/plan';
import { stancesOf } from '../../campaign/consents/consents';
import { followUp } from '../../campaign/follow-up/follow-up';
import { readLaterFile, tableCarriedTo } from '../../campaign/graphs/update';
import { QueryContext } from '../../campaign/stored/query-context';
import type { AnchorSetFlags, FileFlags, StoredRecipeFlags, WorkspaceFlags } from '../flags';
import { asGraphFile, byStoredRecipe } from '../graph-file';
import { anchorSetOf } from '../stored-runs';
import { factLines, note, printResult, tableLines } from '../terminal/output';
import { showProgress } from '../terminal/progress-bar';
import { withWorkspace } from '../with-workspace';

type FollowUpFlags = WorkspaceFlags & FileFlags & AnchorSetFlags & StoredRecipeFlags;

export default async function followUpCommand(
  run: RunId,
  path: string,
  flags: FollowUpFlags,
): Promise<void> {
  await withWorkspace(flags.workspace, async (workspace) => {
    const context = new QueryContext(workspace);
    const { run: earlier, solution } = anchorSetOf(context, run, flags.anchorSet);
    const read = await byStoredRecipe(earlier.source.recipe, flags, (recipe) =>
      readLaterFile(path, recipe, flags, { onProgress: showProgress }),
    );
    const file = await asGraphFile(path, read, flags);
    // Newcomers have their values from the tables that an update would carry over.
    const needsTable = earlier.campaign.values && !flags.vertices;
    const table = needsTable ? tableCarriedTo(file, context.members(earlier.summary.graph)) : [];
    const later = { ...file, network: withTable(file.network, table) };
    const found = followUp(earlier, solution, later, stancesOf(context, run));
    found.warnings.forEach(note);
    const { vertexCount, edgeCount } = read.network.graph;
    const json = {
      run,
      ...found,

      anchors: solution.anchors.map((anchor) => idOf(earlier.network.ids, anchor)),
      anchorsGone: found.anchorsGone.map(({ id }) => id),
      followersGone: found.followersGone.rows.map(({ id }) => id),
      laterVertices: vertexCount,
      laterEdges: edgeCount,
      recipe: read.recipe,
    };
    printResult(flags, json, () => followUpLines(found));
  });
}

function followUpLines(found: FollowUp): string[] {
  const { anchors, anchorsGone, followers, followersGone, expectedGain } = found;
  const gone = tableLines(
    ['Anchor who has gone', 'Label', 'Answer'],
    anchorsGone.map(({ id, label, answer }) => [id, label, answer]),
  );
  return [
    ...(gone.length > 0 ? [...gone, ''] : []),
    ...factLines([
      ...planFacts({ core: found.core }),
      ['Gain promised', found.gain],
      ['Expected gain', expectedGain && roundEstimate(expectedGain)],
      ['Gain now', found.laterGain],
      ['Anchors gone', `${formatNumber(anchorsGone.length)} of ${formatNumber(anchors)}`],
      ['Followers gone', `${formatNumber(followersGone.total)} of ${formatNumber(followers)}`],
      [
        'Followers now',
        `${formatNumber(found.laterFollowers)}, of whom ${countOf(found.lastingFollowers, 'was', 'were')} promised`,
      ],
      ['Ties lost', `${formatChance(found.tiesLost)} of the earlier ties`],
      ['Ties new', `${formatChance(found.tiesNew)} of the earlier ties`],
    ]),
    '',
    WHAT_A_FOLLOW_UP_MEASURES,
  ];
}
