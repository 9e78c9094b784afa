import type { Command } from 'commander';
import { BACKTEST } from '../../src-shared/options/parameters';
import { add, storedIn } from './add-command';
import { campaignFlags, leavingFlags, workspaceFlag } from './flags';
import { LIST_HELP } from './help';
import {
  drifts,
  flag,
  numberWithin,
  parameterFlag,
  budgetAmount,
  settingFlags,
} from './option-flags';

export function addBacktests(program: Command): void {
  const months = numberWithin(BACKTEST.months);

  add(program, 'backtest', () => import('./commands/backtest'), [
    flag(
      '--budget <b>',
      'How many anchors each list has, or what it may cost.',
      budgetAmount,
    ).makeOptionMandatory(),
    flag(
      '--window <months>',
      'How many months make a network. By default all months up to the cut.',
      months,
    ).conflicts('since'),
    flag(
      '--ahead <months>',
      `How many months to move on, and to count as quiet before the cut. By default ${BACKTEST.ahead}.`,
      months,
    ),
    flag(
      '--drifts <a,b,...>',
      `The drifts that greedy plans for. By default ${BACKTEST.drifts.join(', ')}.`,
      drifts,
    ),
    parameterFlag('seconds', `The time for the search. By default ${BACKTEST.seconds}.`),
    parameterFlag('steps').conflicts('seconds'),
    parameterFlag('seed'),
    parameterFlag('threads'),
    workspaceFlag(
      'Store the first window and the result here. Nobody on its do-not-contact list is asked.',
    ),
    ...settingFlags(['scenarios']),
    ...leavingFlags(),
    ...campaignFlags()
      .filter(({ long }) => long !== '--ahead')
      .map((each) => each.makeOptionMandatory(each.long === '--until')),
  ])
    .description('Choose lists on a log up to --until, and score them on the months after.')
    .argument('<log>', 'A table of ties with their times.')
    .addHelpText('after', LIST_HELP);

  add(program, 'backtests', () => import('./commands/backtests'), [storedIn()]).description(
    'Show the backtests that a workspace has stored.',
  );
}
