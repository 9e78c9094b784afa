import { Command } from 'commander';
import { version } from '../../package.json';
import { DEFAULT_COMPARISON } from '../../src-shared/methods';
import { PARAMETER_NAMES } from '../../src-shared/options/parameters';
import { add, RUN, storedIn } from './add-command';
import { addBacktests } from './backtest-commands';
import { addConsents } from './consent-commands';
import {
  anchorSetFlag,
  askDeclinedFlag,
  assumptionFlags,
  campaignFlags,
  fileFlags,
  goalFlags,
  leavingFlags,
  listFlags,
  noRecipeFlag,
  outFlags,
  tableFlags,
  workspaceFlag,
} from './flags';
import { LIST_HELP, methodHelp, OVERVIEW } from './help';
import { addLaunches } from './launch-commands';
import { addLeaving } from './leaving-commands';
import {
  flag,
  methodName,
  methodNames,
  parameterFlag,
  positiveCount,
  repeated,
  settingFlags,
} from './option-flags';
import { note } from './terminal/output';

const GRAPH_FILE = 'The graph, in any format that Holdfast reads, or a folder or zip of its parts.';
const GRAPH_FILES = `${GRAPH_FILE} Several files of one shape are one table.`;
const FILE_OR_RUN = 'A graph file with --anchors, or the number of a run with --workspace.';

export function createProgram(): Command {
  const program = new Command('holdfast')
    .description('Finds the members of a network to recruit so that the most people stay.')
    .version(version)
    .addHelpText('after', OVERVIEW)
    .exitOverride()
    .configureOutput({
      outputError: (text) => {
        note(`holdfast: ${usageError(text)}`);
      },
    });
  addLeaving(program.commandsGroup('See who is leaving:'));
  addSolving(program.commandsGroup('Find anchors:'));
  addStoredRuns(program.commandsGroup('Work with stored runs:'));
  addCampaignPlanning(program.commandsGroup('Plan a campaign:'));
  addLaunches(program.commandsGroup('Run a campaign:'));
  addConsents(program.commandsGroup('Heed what members say:'));
  addLaterMonths(program.commandsGroup('From one month to the next:'));
  addBacktests(program);
  return program.commandsGroup('Help:').helpCommand(true);
}

function addSolving(program: Command): void {
  add(program, 'inspect', () => import('./commands/inspect'), [
    flag('--ids', 'List every member id.'),
    ...fileFlags(),
  ])
    .description('Show how a graph file is read: its counts, and what was dropped.')
    .argument('<file...>', GRAPH_FILES);

  add(program, 'solve', () => import('./commands/solve'), [
    ...goalFlags(),
    flag('--method <name>', 'By default greedy, or search with --time or --steps.', methodName),
    ...PARAMETER_NAMES.map((name) => parameterFlag(name)),
    flag('--start-from <list>', 'Seed the search with an earlier list. Can repeat.', repeated),
    workspaceFlag('Store the graph and the run here. Without it nothing is stored.'),
    askDeclinedFlag(),
    ...assumptionFlags(),
    ...outFlags(),
    ...campaignFlags(),
  ])
    .description('Choose anchors for a budget or a target gain.')
    .argument('<file...>', GRAPH_FILES)
    .addHelpText('after', methodHelp)
    .addHelpText('after', LIST_HELP);

  add(program, 'score', () => import('./commands/score'), [
    flag('--anchors <list>', 'The anchors to score.').makeOptionMandatory(),
    ...assumptionFlags(),
    ...outFlags(),
    ...campaignFlags(),
  ])
    .description('Compute the exact gain of a list of anchors.')
    .argument('<file>', GRAPH_FILE)
    .addHelpText('after', LIST_HELP);

  add(program, 'compare', () => import('./commands/compare'), [
    ...goalFlags(),
    flag(
      '--methods <a,b,...>',
      `By default ${DEFAULT_COMPARISON.join(', ')}, and at-risk and column where they apply.`,
      methodNames,
    ),
    parameterFlag(
      'seconds',
      'The time for each method. By default 10 for a search, 600 for greedy where it plans, else 60.',
    ),
    ...PARAMETER_NAMES.filter((name) => name !== 'seconds').map((name) => parameterFlag(name)),
    workspaceFlag('Store the graph and the runs here.'),
    askDeclinedFlag(),
    ...assumptionFlags(),
    ...campaignFlags(),
  ])
    .description('Run several methods at one budget, and show their gain and time.')
    .argument('<file>', GRAPH_FILE)
    .addHelpText('after', methodHelp);
}

function addStoredRuns(program: Command): void {
  add(program, 'runs', () => import('./commands/runs'), [storedIn()]).description(
    'List the runs of a workspace.',
  );

  add(program, 'graphs', () => import('./commands/graphs'), [storedIn()]).description(
    'List the graphs of a workspace, with their recipes.',
  );

  add(program, 'show', () => import('./commands/show'), [storedIn()])
    .description('Show a stored run: its best list, its anchor sets and the answers.')
    .argument('<run>', RUN, positiveCount);

  add(program, 'resume', () => import('./commands/resume'), [
    storedIn(),
    parameterFlag('seconds', 'Further time, which also reopens a finished search.'),
    flag('--take-over', 'Take the run from another computer, on which Holdfast has ended.'),
    ...outFlags(),
  ])
    .description('Go on with a paused run, or give a search more time.')
    .argument('<run>', RUN, positiveCount);

  add(program, 'export', () => import('./commands/export'), [
    storedIn(),
    anchorSetFlag(),
    ...outFlags({ required: true }),
  ])
    .description(
      'Write the call list, the followers, the graph, the results or a report to a file.',
    )
    .argument('<run>', RUN, positiveCount);

  program
    .command('open')
    .description('Open the app.')
    .argument('[workspace]', 'The workspace to show. By default the last one.')
    .action(async (workspace?: string) => (await import('./open-app')).openApp(workspace));
}

function addCampaignPlanning(program: Command): void {
  add(program, 'risk', () => import('./commands/risk'), [
    ...assumptionFlags(),
    parameterFlag('seed', 'Where the sampling starts.'),
    ...listFlags(),
  ])
    .description(
      'Show the gain to expect when some leave or decline, or ties go, and whose refusal costs most.',
    )
    .argument('<file|run>', FILE_OR_RUN);

  add(program, 'explain', () => import('./commands/explain'), [
    flag('--anchor <id>', 'Show the waves in which its followers would fall without it.'),
    flag('--follower <id>', 'With --anchor: show the chain by which it holds this member.'),
    ...leavingFlags(),
    ...listFlags(),
  ])
    .description('Show why each anchor matters: what is lost without it, and its partners.')
    .argument('<file|run>', FILE_OR_RUN);

  add(program, 'benefit', () => import('./commands/benefit'), [
    flag('--by <column>', 'Group by this column. By default by coreness.'),
    ...leavingFlags(),
    ...listFlags(),
  ])
    .description('Show how the gain spreads over coreness levels or over a column.')
    .argument('<file|run>', FILE_OR_RUN);

  add(program, 'mean-by-coreness', () => import('./commands/mean-by-coreness'), [
    flag('--column <column>', 'A numeric column, such as visits.').makeOptionMandatory(),
    ...fileFlags(),
  ])
    .description('Check whether coreness matters: the mean of a column at each coreness.')
    .argument('<file>', GRAPH_FILE);
}

function addLaterMonths(program: Command): void {
  add(program, 'follow-up', () => import('./commands/follow-up'), [
    storedIn(),
    anchorSetFlag(),
    noRecipeFlag(),
    flag('--out <file>', "Write a campaign's results: csv, xlsx or json, or html for the report."),
    ...tableFlags(),
    ...fileFlags(),
  ])
    .description('Tell from a later log who stayed, and what a campaign achieved.')
    .argument('<run>', RUN, positiveCount)
    .argument(
      '<later-file>',
      "It is read with the graph's recipe, but with all its months. Flags override that.",
    );

  add(program, 'update', () => import('./commands/update'), [
    storedIn(),
    noRecipeFlag(),
    ...fileFlags(),
  ])
    .description("Store a newer file as a graph's update, with its recipe and its tables.")
    .argument('<graph>', 'The number of the graph, as `graphs` lists it.', positiveCount)
    .argument('<newer-file>', 'The span moves on to its last month. Flags override the recipe.');

  add(program, 'next-round', () => import('./commands/next-round'), [
    storedIn(),
    flag('--graph <graph>', "An update of the run's graph. By default the latest.", positiveCount),
    askDeclinedFlag(),
    ...goalFlags(),
    ...settingFlags(['askQuiet', 'defaultCost', 'defaultValue']),
    ...assumptionFlags(),
    ...outFlags(),
  ])
    .description('Run again on an update: keep the accepted, bar the declined, choose the rest.')
    .argument('<run>', RUN, positiveCount);
}

/** Commander's message on one line, with a cure where it offers none. */
function usageError(text: string): string {
  const message = text
    .replace(/^error: /, '')
    .trim()
    .replace(/\n/g, ' ');
  const sentence = message[0].toUpperCase() + message.slice(1);
  return /(\.|\?\))$/.test(sentence) && !sentence.startsWith('Too many')
    ? sentence
    : `${sentence.replace(/\.$/, '')}. See --help.`;
}
