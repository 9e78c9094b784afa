/** The groups of flags that several commands share, each beside the type of what it yields. */
import type { Option } from 'commander';
import { omit } from 'es-toolkit';
import { EXPORT_CONTENTS, EXPORTS, type ExportContent } from '../../src-shared/exports';
import type { ImportOptions, MatchOptions } from '../../src-shared/imports';
import {
  READING_OPTIONS,
  RECIPE_OPTIONS,
  ROW_OPTIONS,
} from '../../src-shared/options/recipe-options';
import {
  ASSUMPTION_NAMES,
  LEAVING_NAMES,
  SETTING_NAMES,
  SETTINGS,
  type ListName,
} from '../../src-shared/plan';
import {
  columnNames,
  flag,
  group,
  budgetAmount,
  positiveAmount,
  positiveCount,
  recipeFlag,
  repeated,
  settingFlags,
} from './option-flags';
import type { SettingFlags } from './plan-flags';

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
    recipeFlag('mergeAlike'),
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
    ...group('Member table:', [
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
    ...group('Reading the graph (detected unless given):', [
      // It also acts on lists and tables, and is listed with their flags.
      ...recipeFlags(omit(READING_OPTIONS, ['mergeAlike'])),
      flag('--no-header', 'The first row is data.'),
    ]),
    ...group('Making a network of a table:', recipeFlags(ROW_OPTIONS)),
    ...matchFlags(),
  ];
}

function recipeFlags(options: Partial<typeof RECIPE_OPTIONS>): Option[] {
  return (Object.keys(options) as (keyof ImportOptions)[]).map(recipeFlag);
}

export interface StoredRecipeFlags {
  /** False with `--no-recipe`. */
  recipe: boolean;
}

export function noRecipeFlag(): Option {
  return flag(
    '--no-recipe',
    'Leave the stored recipe aside, and read the file by these flags alone.',
  );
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

export type CampaignFlags = FileFlags &
  SettingFlags &
  UnmatchedFlags &
  Partial<Record<ListName | `${ListName}Where`, string[]>>;

export function campaignFlags(): Option[] {
  // Assumptions have a group of their own, and the decimal mark is among the file's flags.
  const own = SETTING_NAMES.filter(
    (name) => SETTINGS[name].group !== 'assumptions' && !(name in RECIPE_OPTIONS),
  );
  return [...group('Campaign:', [...settingFlags(own), allowUnmatchedFlag()]), ...fileFlags()];
}

export function assumptionFlags(): Option[] {
  return group(
    'When people leave or say no, and the network moves:',
    settingFlags(ASSUMPTION_NAMES),
  );
}

/** For a command that assumes nothing else. */
export function leavingFlags(): Option[] {
  return group('When people leave:', settingFlags(LEAVING_NAMES));
}

export interface GoalFlags {
  budget?: number;
  target?: number;
}

export function goalFlags(): Option[] {
  return [
    flag('--budget <b>', 'How many anchors to choose, or what to spend.', budgetAmount),
    flag('--target <gain>', 'Reach this gain as cheaply as possible.', positiveAmount).conflicts(
      'budget',
    ),
  ];
}

export interface OutFlags {
  out?: string;
  content?: ExportContent;
  first?: number;
  verbatim?: boolean;
  columns?: string[];
}

export function outFlags({ required = false, contents = [...EXPORT_CONTENTS] } = {}): Option[] {
  const extensions = new Set(contents.flatMap((content) => EXPORTS[content].extensions));
  return group('Export:', [
    flag(
      '--out <file>',
      `The extension chooses the format: ${[...extensions].join(', ')}.`,
    ).makeOptionMandatory(required),
    flag(
      '--content <what>',
      'followers or results makes a table of those; subgraph limits a graph to anchors and followers.',
    ).choices(EXPORT_CONTENTS),
    flag(
      '--first <n>',
      "Export only the first n anchors. Warns if greedy's first n are better.",
      positiveCount,
    ),
    ...tableFlags(),
  ]);
}

/** Those that shape an exported table. */
export function tableFlags(): Option[] {
  return [
    flag(
      '--columns <a,b,...>',
      "The member table's columns to export. By default all in a list, and those that the run used in a report or a graph. A workspace remembers the choice for its call lists.",
      columnNames,
    ),
    flag(
      '--verbatim',
      'A CSV for a CRM or mail tool: no apostrophe before +, -, = or @. Unsafe to open in a spreadsheet.',
    ),
  ];
}

export interface DryRunFlags {
  dryRun?: boolean;
}

export function dryRunFlag(description: string): Option {
  return flag('--dry-run', description);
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
