/** The groups of flags that several commands share, each beside the type of what it yields. */
import type { Option } from 'commander';
import type { ListName } from '../../src-shared/api/campaign-plan';
import { EXPORT_CONTENTS, EXPORTS, type ExportContent } from '../../src-shared/exports';
import type { ImportOptions, MatchOptions } from '../../src-shared/imports';
import { MOST_SCENARIOS, PARAMETERS, type ParameterName } from '../../src-shared/methods';
import { flag, group } from './flag';
import {
  amount,
  chance,
  columnNames,
  numberWithin,
  positiveAmount,
  positiveCount,
  repeated,
} from './flag-values';
import { mergeAlikeFlag, recipeFlags } from './recipe-flags';

export interface JsonFlags {
  json?: boolean;
}

export interface WorkspaceFlags extends JsonFlags {
  workspace: string;
}

export function workspaceFlag(description: string): Option {
  return flag('--workspace <file>', description);
}

export interface MatchFlags extends Pick<MatchOptions, 'matchBy' | 'mergeAlike'> {
  listColumn?: string;
}

export function matchFlags(): Option[] {
  return group('Telling who is meant:', [
    flag(
      '--match-by <key>',
      "Whether lists and tables hold the graph's ids or its labels.",
    ).choices(['id', 'label']),
    mergeAlikeFlag(),
    flag('--list-column <column>', 'The column of ids in a list that is a table.'),
  ]);
}

export interface FileFlags extends ImportOptions, MatchFlags, JsonFlags {
  vertices?: string[];
  addMembers?: boolean;
  label?: string;
  idColumn?: string[];
  verticesEncoding?: string;
  verticesSheet?: string[];
  verticesDelimiter?: string;
  verticesHeader?: boolean;
}

export function fileFlags(): Option[] {
  return [
    ...group('Vertex table:', [
      flag(
        '--vertices <table>',
        'A CSV or xlsx table of members, joined by id or label. Repeatable.',
        repeated,
      ),
      flag('--add-members', 'Members of a table who have no tie join the graph.'),
      flag('--label <column>', 'The column to show beside ids.'),
      flag(
        '--id-column <column>',
        "The table's column of ids, by name or number from 1.",
        repeated,
      ),
      flag('--vertices-encoding <name>', 'As --encoding, for the table.'),
      flag('--vertices-sheet <name>', 'As --sheet, for the table.', repeated),
      flag('--vertices-delimiter <text>', 'As --delimiter, for the table.'),
      flag('--vertices-header', 'As --header, for the table.'),
      flag('--no-vertices-header', 'As --no-header, for the table.'),
    ]),
    ...recipeFlags(),
    ...matchFlags(),
  ];
}

export interface DefaultFlags {
  defaultCost?: number;
  defaultValue?: number;
}

export function defaultFlags(): Option[] {
  return [
    flag('--default-cost <amount>', 'The cost of a member who has none.', amount),
    flag('--default-value <amount>', 'The value of a member who has none.', amount),
  ];
}

export interface UnmatchedFlags {
  allowUnmatched?: boolean;
}

export function allowUnmatchedFlag(
  description = 'Accept an exclusion that matches nobody in the graph.',
): Option {
  return flag('--allow-unmatched', description);
}

export function askDeclinedFlag(): Option {
  return flag('--ask-declined', 'Those who have declined, on any run, may be asked again.');
}

export interface CampaignFlags
  extends
    FileFlags,
    DefaultFlags,
    UnmatchedFlags,
    Partial<Record<ListName | `${ListName}Where`, string[]>> {
  cost?: string;
  value?: string;
  core?: number;
}

export function campaignFlags(): Option[] {
  return [
    ...group('Campaign:', [
      flag(
        '--exclude <list>',
        'Members who must not be asked. They can still follow. A workspace remembers them.',
        repeated,
      ),
      flag('--only <list>', 'The only members who may be asked.', repeated),
      flag('--keep <list>', 'Already recruited: they come first and use budget.', repeated),
      flag('--count <list>', 'The only members whose rise counts toward the gain.', repeated),
      flag(
        '--exclude-where <condition>',
        "As --exclude, by a column, the coreness or the degree: 'coreness > 20'.",
        repeated,
      ),
      ...['only', 'keep', 'count'].map((list) =>
        flag(`--${list}-where <condition>`, `As --${list}, by a condition.`, repeated),
      ),
      allowUnmatchedFlag(),
      flag('--cost <column>', 'What each member costs. The budget is then a total cost.'),
      flag('--value <column>', 'What each member is worth. Gain is then a summed value.'),
      ...defaultFlags(),
      flag(
        '--core <k>',
        'Count only those who are brought into the k-core, where each has k ties to the others.',
        positiveCount,
      ),
    ]),
    ...fileFlags(),
  ];
}

export interface AssumptionFlags {
  rate?: number;
  rateColumn?: string;
  defaultRate?: number;
  drift?: number;
  scenarios?: number;
}

export function assumptionFlags(): Option[] {
  return group('When people say no and the network moves:', [
    flag(
      '--rate <rate>',
      'The chance that a member who is asked accepts: 0.7 or 70%.',
      chance('rate', '70%'),
    ),
    flag('--rate-column <column>', "The column with each member's chance.").conflicts('rate'),
    flag(
      '--default-rate <rate>',
      'The chance of a member who has none in that column.',
      chance('rate', '70%'),
    ),
    flag(
      '--drift <share>',
      'The chance that a tie is gone by then: 0.05 or 5%.',
      chance('drift', '5%'),
    ),
    scenariosFlag(),
  ]);
}

export function scenariosFlag(): Option {
  return flag(
    '--scenarios <n>',
    'How many to start choosing on, and the fewest to measure on. By default it goes by the graph.',
    numberWithin({ whole: true, min: 1, max: MOST_SCENARIOS }),
  );
}

export interface GoalFlags {
  budget?: number;
  target?: number;
}

export function goalFlags(): Option[] {
  return [
    flag('--budget <b>', 'How many anchors to choose, or what to spend.', positiveAmount),
    flag('--target <gain>', 'Reach this gain as cheaply as possible.', positiveAmount).conflicts(
      'budget',
    ),
  ];
}

export type ParameterFlags = Partial<Record<Exclude<ParameterName, 'seconds'> | 'time', number>>;

export function parameterFlag(name: ParameterName, description?: string): Option {
  const parameter = PARAMETERS[name];
  return flag(parameter.flag, description ?? parameter.description, numberWithin(parameter));
}

export interface OutFlags {
  out?: string;
  content?: ExportContent;
  first?: number;
  verbatim?: boolean;
  columns?: string[];
}

export function outFlags({ required = false } = {}): Option[] {
  const extensions = new Set(Object.values(EXPORTS).flatMap((entry) => entry.extensions));
  return group('Export:', [
    flag(
      '--out <file>',
      `The extension chooses the format: ${[...extensions].join(', ')}.`,
    ).makeOptionMandatory(required),
    flag(
      '--content <what>',
      'followers makes a table of those; subgraph limits a graph to anchors and followers.',
    ).choices(EXPORT_CONTENTS),
    flag(
      '--first <n>',
      "Export only the first n anchors. Warns if greedy's first n are better.",
      positiveCount,
    ),
    flag(
      '--columns <a,b,...>',
      "The member table's columns to export. By default all in a list, and those that the run used in a report or a graph.",
      columnNames,
    ),
    flag(
      '--verbatim',
      'A CSV for a CRM or mail tool: no apostrophe before +, -, = or @. Unsafe to open in a spreadsheet.',
    ),
  ]);
}

export interface AnchorSetFlags {
  anchorSet?: number;
}

export function anchorSetFlag(): Option {
  return flag(
    '--anchor-set <id>',
    "One of the sets that `show` lists, in place of the run's best.",
    positiveCount,
  );
}

/** A list to look into: a graph file with `--anchors`, or a stored run with `--workspace`. */
export interface ListFlags extends CampaignFlags, AnchorSetFlags {
  anchors?: string;
  workspace?: string;
}

export function listFlags(): Option[] {
  const ofFile = [flag('--anchors <list>', 'The anchors, for a graph file.'), ...campaignFlags()];
  return [
    workspaceFlag('The workspace, for a run.'),
    anchorSetFlag().conflicts('anchors'),
    // A run's list can be counted by another core than it was chosen for.
    ...ofFile.map((option) => (option.name() === 'core' ? option : option.conflicts('workspace'))),
  ];
}
