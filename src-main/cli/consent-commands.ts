/** The commands for answers, opt-outs and erasure. */
import type { Command } from 'commander';
import { add, RUN, storedIn } from './add-command';
import { allowUnmatchedFlag, dryRunFlag, matchFlags } from './flags';
import { LIST_HELP } from './help';
import { flag, positiveCount, recipeFlag, repeated } from './option-flags';

export function addConsents(program: Command): void {
  add(program, 'answer', () => import('./commands/answer'), [
    storedIn(),
    flag('--from <file>', 'A call list whose answer column has been filled in.').conflicts([
      'contacted',
      'accepted',
      'declined',
      'undecided',
    ]),
    flag('--answer-column <column>', 'The column of answers in that file. By default "answer".'),
    flag(
      '--contacted <list>',
      'Those who were asked, and have yet to answer. Repeatable.',
      repeated,
    ),
    flag('--accepted <list>', 'Those who said yes. Repeatable.', repeated),
    flag('--declined <list>', 'Those who said no. No later run asks them. Repeatable.', repeated),
    flag('--undecided <list>', 'Those whose answer is withdrawn. Repeatable.', repeated),
    dryRunFlag('Show what would change, and record nothing.'),
    allowUnmatchedFlag("Also record the refusals of people who are not in the run's graph."),
    recipeFlag('entry'),
    ...matchFlags(),
  ])
    .description(
      'Record who was contacted, accepted or declined. An answer holds for the whole workspace.',
    )
    .argument('<run>', RUN, positiveCount)
    .addHelpText('after', LIST_HELP);

  add(program, 'do-not-contact', () => import('./commands/do-not-contact'), [
    storedIn(),
    flag('--add <list>', 'People whom no run may ask. Repeatable.', repeated),
    flag('--add-where <condition>', "The same, by a column: 'opted_out = yes'.", repeated),
    flag('--remove <entry>', 'Take an entry off the list.', positiveCount).conflicts([
      'add',
      'addWhere',
    ]),
    flag(
      '--graph <graph>',
      'The graph to read additions against. By default the latest.',
      positiveCount,
    ),
    allowUnmatchedFlag(),
    recipeFlag('dateOrder'),
    recipeFlag('entry'),
    ...matchFlags(),
  ])
    .description("Show or change the workspace's list of those whom no run asks.")
    .addHelpText('after', LIST_HELP);

  add(program, 'delete', () => import('./commands/delete'), [
    storedIn(),
    flag('--graph <graph>', 'A graph, with its tables and runs.', positiveCount).conflicts([
      'run',
      'member',
    ]),
    flag('--run <run>', 'A run, with its lists.', positiveCount).conflicts('member'),
    flag('--member <id>', "One person's name, cells and answers. No run asks them afterwards."),
  ]).description('Delete a graph or a run, or erase a member, for good.');
}
