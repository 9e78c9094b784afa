import { countOf, formatChance, formatNumber } from '../../../src-shared/amounts';
import type { FollowUp, FollowUpOutcome, Results, RunId } from '../../../src-shared/api';
import { formatDayNumber } from '../../../src-shared/calendar';
import { InputError } from '../../../src-shared/errors';
import { WHAT_A_FOLLOW_UP_MEASURES } from '../../../src-shared/follow-ups';
import { idOf, withTable } from '../../../src-shared/network';
import { mentions } from '../../../src-shared/options/mentions';
import { planFacts } from '../../../src-shared/plan';
import { methodSentences, rateSentence, resultFacts, verdictOf } from '../../../src-shared/results';
import { measured } from '../../campaign/export/export-result';
import { campaignSubject } from '../../campaign/export/subject';
import { followUp } from '../../campaign/follow-up/follow-up';
import { listToFollow, outcomeOf, recordFinding } from '../../campaign/follow-up/outcome';
import { findStaying, periodOf, timesOf } from '../../campaign/follow-up/staying';
import { readLaterFile, tableCarriedTo } from '../../campaign/graphs/update';
import { QueryContext } from '../../campaign/stored/query-context';
import type {
  AnchorSetFlags,
  FileFlags,
  OutFlags,
  StoredRecipeFlags,
  WorkspaceFlags,
} from '../flags';
import { asGraphFile, byStoredRecipe } from '../graph-file';
import { checkColumns, writeOut } from '../out-file';
import { anchorSetOf, checkStoredOut } from '../stored-runs';
import { factLines, note, printResult, tableLines } from '../terminal/output';
import { showProgress } from '../terminal/progress-bar';
import { allThreads } from '../threads';
import { withWorkspace } from '../with-workspace';
import { withFlags } from '../wording';

type FollowUpFlags = WorkspaceFlags & FileFlags & AnchorSetFlags & StoredRecipeFlags & OutFlags;

export default async function followUpCommand(
  run: RunId,
  path: string,
  given: FollowUpFlags,
): Promise<void> {
  const isTable = given.out !== undefined && !/\.html$/i.test(given.out);
  const flags = { ...given, content: isTable ? ('results' as const) : undefined };
  await withWorkspace(flags.workspace, async (workspace) => {
    const context = new QueryContext(workspace);
    // It refuses a set that is not the run's, in this command's words.
    anchorSetOf(context, run, flags.anchorSet);
    const listed = listToFollow(context, run, flags.anchorSet);
    const { run: earlier } = listed;
    await checkStoredOut(context, run, flags, path);
    await checkColumns(earlier, flags);
    if (flags.out !== undefined && !('launch' in listed))
      throw new InputError(
        "--out writes a campaign's results, and this list has not been launched.",
      );

    const period = periodOf(listed, { ahead: flags.ahead ?? earlier.source.recipe?.ahead });
    const read = await byStoredRecipe(earlier.source.recipe, flags, (recipe) =>
      readLaterFile(path, recipe, flags, { onProgress: showProgress, keepsRows: timesOf(period) }),
    );
    // Whom a row shows to be active does not decide who stayed.
    const notes = read.report.notes.filter((text) => !mentions(text, 'activity'));
    const file = await asGraphFile(path, { ...read, report: { ...read.report, notes } }, flags);
    // Newcomers have their values from the tables that an update would carry over.
    const needsTable = earlier.campaign.values && !flags.vertices;
    const table = needsTable ? tableCarriedTo(file, context.members(earlier.summary.graph)) : [];
    const found = followUp(listed, { ...file, network: withTable(file.network, table) });
    const finding = findStaying(listed, period, read.log, flags.activity);
    if (!finding.staying && flags.out !== undefined) throw new InputError(finding.whyUnknown);
    recordFinding(workspace, listed, finding);
    const outcome = outcomeOf(listed, finding);
    const warnings = [...found.warnings, ...(outcome.results ? outcome.warnings : [])];
    warnings.forEach(note);
    if (!outcome.results && flags.json && 'launch' in listed) note(outcome.whyUnknown);

    const json = {
      run,
      ...(outcome.results
        ? resultsJson(outcome.results)
        : { stayed: null, whyUnknown: withFlags(outcome.whyUnknown) }),
      ...found,
      warnings,
      anchors: listed.design.list.map((anchor) => idOf(earlier.network.ids, anchor)),
      laterVertices: read.network.graph.vertexCount,
      laterEdges: read.network.graph.edgeCount,
      recipe: read.recipe,
    };
    printResult(flags, json, () => [...outcomeLines(outcome), '', ...modelLines(found)]);
    if (flags.out !== undefined)
      await writeOut(await measured(campaignSubject(context, run), allThreads()), flags);
  });
}

function resultsJson(results: Results): object {
  const { stayed, lift, days, countsEitherEnd, outside, rate } = results;
  const period = { from: formatDayNumber(days.start), to: formatDayNumber(days.end - 1) };
  return {
    verdict: verdictOf(results),
    stayed,
    ...(lift && { lift, outside }),
    period,
    countsEitherEnd,
    rate,
  };
}

function outcomeLines(outcome: FollowUpOutcome): string[] {
  if (!outcome.results) return [withFlags(outcome.whyUnknown)];
  const { results } = outcome;
  return [
    verdictOf(results),
    '',
    ...factLines(resultFacts(results)),
    '',
    ...methodSentences(results),
    ...(results.rate === null ? [] : [rateSentence(results.rate)]),
    ...(outcome.anchorsGone.length > 0 ? [''] : []),
    ...tableLines(
      ['Anchor who has gone', 'Label', 'Answer'],
      outcome.anchorsGone.map(({ id, label, status }) => [
        id,
        label,
        status === 'to ask' ? null : status,
      ]),
    ),
  ];
}

function modelLines(found: FollowUp): string[] {
  const { anchors, anchorsGone, followers, followersGone } = found;
  return [
    ...factLines([
      ...planFacts({ core: found.core }),
      ['Gain promised', found.gain],
      ['Gain now', found.laterGain],
      [
        'Anchors with no tie now',
        `${formatNumber(anchorsGone.length)} of ${formatNumber(anchors)}`,
      ],
      [
        'Followers with no tie now',
        `${formatNumber(followersGone.length)} of ${formatNumber(followers)}`,
      ],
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
