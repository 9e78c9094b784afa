/** What scripts depend on. Names may be added here, and none may be changed or taken away. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../../../src-main/cli/program';
import { EXIT_STATUS } from '../../../src-main/cli/terminal/output';
import { METHOD_NAMES } from '../../../src-shared/methods';
import { GRAPH_FORMATS } from '../../../src-shared/options/graph-formats';
import { ENDING_TEXT } from '../../../src-shared/run-settings';
import { CLUB, json, SAMPLE_LOG } from '../../support/cli';
import { scratch } from '../../support/scratch';

const MATCH = '--match-by --merge-alike --list-column';
const RECIPE = `--format --encoding --entry --sheet --delimiter --header --no-header --source-column
  --target-column --split --missing --keep-zero-weights --keep-negative --decimal-mark --where --time-column --since
  --until --time-zone --date-order --mutual --min-strength --weight-column --groups --max-group
  --author-column --message-column --parent-column --keep-bots --keep-alike --phone-region --activity --ahead`;
const FILE = `--vertices --label --id-column --vertices-encoding --vertices-sheet --vertices-delimiter
  --vertices-header --no-vertices-header --add-members ${RECIPE} ${MATCH}`;
const CAMPAIGN = `--exclude --only --keep --count --exclude-where --only-where --keep-where --count-where
  --cost --value --rank-by --default-cost --default-value --core --allow-unmatched --ask-quiet ${FILE}`;
const LEAVING = '--leave --leave-column --default-leave';
const ASSUMED = `${LEAVING} --rate --rate-column --default-rate --drift --scenarios`;
const RUN = `${ASSUMED} --budget --target --time --steps --seed --threads --lambda --samples --workspace --ask-declined ${CAMPAIGN}`;
const LIST = `--anchors --workspace --anchor-set ${CAMPAIGN}`;
const OUT = '--out --content --first --verbatim --columns';

const FLAGS = {
  forecast: `--json --leave-column ${FILE}`,
  members: `--json --watch --filter --member --leave-column --workspace --out --verbatim --columns ${FILE}`,
  inspect: `--json --ids ${FILE}`,
  solve: `--json --method --start-from ${RUN} ${OUT}`,
  score: `--json --anchors ${ASSUMED} ${OUT} ${CAMPAIGN}`,
  compare: `--json --methods ${RUN}`,
  runs: '--json --workspace',
  graphs: '--json --workspace',
  show: '--json --workspace',
  resume: `--json --workspace --time --take-over ${OUT}`,
  export: `--json --workspace --anchor-set ${OUT}`,
  open: '',
  risk: `--json ${ASSUMED} --seed ${LIST}`,
  explain: `--json --anchor --follower ${LEAVING} ${LIST}`,
  benefit: `--json --by ${LEAVING} ${LIST}`,
  'mean-by-coreness': `--json --column ${FILE}`,
  launch: '--json --workspace --name --date --holdout --seed --anchor-set --dry-run',
  replace: `--json --workspace --dry-run ${ASSUMED} ${OUT}`,
  close: '--json --workspace',
  answer: `--json --workspace --from --answer-column --contacted --dry-run --accepted --declined --undecided --allow-unmatched --entry ${MATCH}`,
  'do-not-contact': `--json --workspace --add --add-where --remove --graph --allow-unmatched --date-order --entry ${MATCH}`,
  delete: '--json --workspace --graph --run --member',
  'follow-up': `--json --workspace --anchor-set --no-recipe --out --columns --verbatim ${FILE}`,
  update: `--json --workspace --no-recipe ${FILE}`,
  'next-round': `--json --workspace --graph --ask-declined --ask-quiet --budget --target --default-cost --default-value ${ASSUMED} ${OUT}`,
  backtest: `--json --budget --window --drifts --time --steps --seed --threads --scenarios --workspace ${LEAVING} ${CAMPAIGN}`,
  backtests: '--json --workspace',
};

const words = (text: string) => (text.match(/\S+/g) ?? []).toSorted();

function expectFields(value: object, fields: string) {
  expect(Object.keys(value).sort()).toEqual(words(fields));
}

test('commands and flags', () => {
  const found = createProgram().commands.map((command) => [
    command.name(),
    command.options.map((option) => option.long).sort(),
  ]);
  expect(found).toEqual(Object.entries(FLAGS).map(([name, flags]) => [name, words(flags)]));
});

test('the manual names every command and flag', () => {
  const manual = ['command-line', 'commands', 'flags', 'flags-reading']
    .map((page) => readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8'))
    .join('\n');
  const names = new Set(Object.entries(FLAGS).flatMap(([name, flags]) => [name, ...words(flags)]));
  expect([...names].filter((name) => !new RegExp(`[\`[ (]${name}[\`\\] ]`).test(manual))).toEqual(
    [],
  );
});

test('exit statuses, methods, formats and endings', () => {
  expect(EXIT_STATUS).toEqual({ done: 0, failed: 1, badInput: 2, interrupted: 130 });
  expect(METHOD_NAMES.toSorted()).toEqual(
    words(`greedy search tree-search exact gac coreness-gain degree coreness upper-bound upstair-dag
      successive-degree shapley combinational betweenness closeness random at-risk column`),
  );
  expect(GRAPH_FORMATS.toSorted()).toEqual(
    words(`edgelist edge-table adjacency-list adjacency-matrix matrix-market graphml gexf gml pajek
      sif node-link-json cytoscape-json xlsx tgf metis lgl multiline-adjlist tuples edge-array
      json-rows xml-rows parquet mbox`),
  );
  expectFields(
    ENDING_TEXT,
    `budget-spent target-reached target-unreachable nothing-to-add time-up steps-done
     search-exhausted proven-optimal stopped timed-out`,
  );
});

function setUp() {
  const { path, write } = scratch();
  const table = write('t.csv', 'id,price\na,1\nb,2\nc,1\nd,1\ne,1\n');
  const file = [write('club.txt', CLUB), '--vertices', table];
  return { path, write, file, list: write('list.txt', 'd\ne\n') };
}

test('JSON fields', async () => {
  const SCORE = 'gain followers headCount cost anchors curve headCurve costCurve core';
  const SOLVE = `${SCORE} run method status ending seconds steps baseline remark barred improvements prospect`;
  const { path, write, file, list } = setUp();
  const stored = ['--workspace', path('w.holdfast')];

  expectFields(
    await json('inspect', ...file, '--ids'),
    `format encoding vertices edges maxCoreness selfLoops repeatedEdges skippedRows skipped
     directionIgnored weightsIgnored notes warnings columns labelColumn ids rows recipe timeColumn activity`,
  );
  expectFields(await json('score', ...file, '--anchors', list), SCORE);
  expectFields((await json('compare', ...file, '--budget', 1, '--methods', 'degree'))[0], SOLVE);
  const assumed = await json('solve', ...file, '--budget', 2, '--steps', 1, '--rate', 0.5);
  expectFields(
    assumed,
    `${SOLVE} expectedGain low high expectedCurve standardError samples assumptions`,
  );
  expectFields(assumed.assumptions, 'rate drift scenarios');
  expectFields(assumed.baseline, 'gain cost expectedGain');
  expectFields(assumed.improvements[0], 'seconds gain size expectedGain');
  const solved = await json('solve', ...file, '--budget', 2, '--steps', 1, ...stored);
  expectFields(solved, SOLVE);
  expectFields(solved.baseline, 'gain cost');
  expectFields(solved.improvements[0], 'seconds gain size');
  expectFields(
    (await json('runs', ...stored))[0],
    'run method status gain size name graph goal core seconds ending message parent campaign comparison createdAt otherHost',
  );
  const risk = await json('risk', 1, ...stored, '--rate', '50%');
  expectFields(
    risk,
    'fullGain expectedGain low high samples histogram refusals standardError expectedCurve assumptions core',
  );
  expectFields(risk.histogram[0], 'from to samples');
  expectFields(risk.refusals[0], 'id label rate loss');
  expectFields((await json('benefit', 1, ...stored))[0], 'group vertices anchors followers gain');
  const answered = await json(
    'answer',
    1,
    ...stored,
    '--declined',
    write('no.txt', solved.anchors[0]),
  );
  expectFields(answered, 'run contacted accepted declined standing');
  expectFields(
    answered.standing,
    'accepted declined optedOut kept contacted heldOut toAsk gain securedGain',
  );
  const [anchor] = await json('explain', 1, ...stored);
  expectFields(anchor, 'rank id label gainAdded gainLost answer group partners morePartners');
  const explained = await json('explain', ...file, '--anchors', list, '--anchor', 'd');
  expectFields(explained, 'anchor followers sentence waves partners chain');
  expectFields(explained.waves[0][0], 'id label has needs fallsBack');
  expectFields(explained.partners[0], 'id label shared wave');
  const shown = await json('show', 1, ...stored);
  expectFields(
    shown,
    `${SOLVE} settings parent message anchorSets answers answerHistory standing campaign`,
  );
  expectFields(shown.barred, 'declined optedOut noLongerKept askedAgain quiet heldOut measured');
  expectFields(shown.answerHistory[0], 'id answer date run');
  expectFields(shown.settings, 'method goal seconds steps seed threads lambda samples');
  expectFields(shown.settings.goal, 'kind amount');
  expectFields(shown.anchorSets[0], 'anchorSet origin name size gain cost seconds');
  expectFields(shown.answers[0], 'id answer');
  expectFields(
    await json('export', 1, ...stored, '--out', path('a.txt')),
    'run anchorSet size out notes',
  );
  const means = await json('mean-by-coreness', ...file, '--column', 'price');
  expectFields(means, 'points correlation');
  expectFields(means.points[0], 'coreness mean vertices');
  expectFields(
    (await json('do-not-contact', ...stored, '--add', list))[0],
    'entry description ids',
  );
  await json('solve', ...file, '--budget', 2, '--method', 'degree', ...stored);
  const POWER = 'run detectable looseFollowers tooSmall anchorsNeeded';
  expectFields(await json('launch', 2, ...stored, '--dry-run'), `${POWER} enlargedBudget`);
  expectFields(
    await json('launch', 2, ...stored),
    `${POWER} name date holdout seed asked heldOut clusters`,
  );
  const LAUNCH = 'run name date holdout seed budget asked heldOut closedAt isFollowedUp';
  expectFields(
    (await json('show', 2, ...stored)).campaign,
    `${LAUNCH} toAsk contacted accepted declined optedOut spent left toSpend toReplace securedGain`,
  );
  expectFields(await json('close', 2, ...stored), LAUNCH);
  expectFields(await json('delete', '--member', 'a', ...stored), 'member ids lookAlikes backups');
  expectFields(await json('delete', '--run', 1, ...stored), 'run backups');
});

test('JSON fields, from one month to the next', async () => {
  const { path, write } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const log = write('log.csv', 'from,to,day\na,b,2026-01-31\nb,c,2026-02-28\n');
  const january = [log, '--time-column', 'day', '--until', '2026-01', '--budget', 1];
  const [backtest] = await Promise.all([
    json(
      'backtest',
      ...january,
      '--steps',
      1,
      '--drifts',
      0.1,
      '--scenarios',
      2,
      '--workspace',
      path('b.holdfast'),
    ),
    json('solve', ...january, ...stored),
  ]);
  const [again] = await json('backtests', '--workspace', path('b.holdfast'));
  expectFields(again, 'backtest graph createdAt warnings rows');
  expectFields(backtest[0], 'method drift leave anchors core cost gain heldGain laterGain months');
  expectFields(
    backtest[3],
    'method drift leave anchors core cost gain expectedGain heldGain laterGain months',
  );
  expectFields(backtest[0].months[0], 'since until vertices edges tiesLost tiesNew gain');
  expectFields(
    await json('follow-up', 1, log, ...stored),
    `run core gain laterGain expectedGain anchors followers laterFollowers lastingFollowers anchorsGone
     followersGone tiesLost tiesNew laterVertices laterEdges recipe warnings stayed whyUnknown`,
  );
  const update = await json('update', 1, log, ...stored);
  expectFields(update, 'graph name previous vertices edges maxCoreness recipe rows');
  expectFields(update.rows, 'total kept dropped firstDay lastDay');
  expectFields(
    update.rows.dropped,
    'skipped noMessage where span nobody noReply selfLoop mutual minStrength maxGroup groups',
  );
  expectFields(
    (await json('graphs', ...stored))[0],
    'graph name sourceName vertices edges maxCoreness recipe previous',
  );
});

test('JSON fields, of who is leaving', async () => {
  const MEMBER = 'id degree coreness fallWithout lastActive activeMonths quiet leaveChance';
  const log = [SAMPLE_LOG, '--time-column', 'sent'];
  const forecast = await json('forecast', ...log);
  expectFields(forecast, 'ahead quiet leaving auc tenths byCoreness slope verdict months members');
  expectFields(forecast.tenths[0], 'members forecast left');
  expectFields(forecast.byCoreness[0], 'coreness members stayed');
  expectFields(forecast.slope, 'alone adjusted low high');
  expectFields(forecast.months[0], 'month active joined left');
  expectFields(forecast.members[0], MEMBER);
  const { id } = forecast.members.find(({ fallWithout }) => fallWithout > 0);
  const page = await json('members', ...log, '--member', id);
  expectFields(
    page,
    `${MEMBER} label firstActive months stages columns groups answers optedOut waves fallers`,
  );
  const { kept, costPerKept, leavingAnchors, assumptions } = await json(
    'solve',
    ...log,
    '--budget',
    2,
    '--method',
    'at-risk',
  );
  expectFields(kept, 'low high');
  expectFields(costPerKept, 'atBest atWorst');
  expectFields(assumptions, 'leave rate drift scenarios');
  expect(leavingAnchors).toBeGreaterThan(0);
  expectFields(page.stages, 'usual volume recency');
  expectFields(page.fallers[0], 'id wave toppledBy topples');
});

test('export columns', async () => {
  const { path, file, list } = setUp();
  const headerOf = async (...flags: string[]) => {
    await json('score', ...file, '--anchors', list, ...flags, '--out', path('out.csv'));
    return readFileSync(path('out.csv'), 'utf8').slice(1).split('\r\n')[0];
  };
  const anchors =
    'id,reason,partner_names,new,answer,price,rank,label,degree,coreness,gain_added,running_gain';
  const followers = 'id,label,degree,coreness,coreness_after,depends_on';
  const last = 'gain_lost,partners';
  expect(await headerOf()).toBe(`${anchors},${last}`);
  expect(await headerOf('--cost', 'price', '--value', 'price')).toBe(
    `${anchors},anchor_cost,running_cost,anchor_value,head_count_added,running_head_count,${last}`,
  );
  expect(await headerOf('--rate', '0.5')).toBe(
    `${anchors},acceptance_rate,running_expected_gain,${last}`,
  );
  expect(await headerOf('--leave', '0.5')).toBe(
    `${anchors},acceptance_rate,running_expected_gain,expected_gain_added,${last}`,
  );
  expect(await headerOf('--content', 'followers')).toBe(`${followers},price`);
  expect(await headerOf('--content', 'followers', '--value', 'price')).toBe(
    `${followers},follower_value,price`,
  );
});
