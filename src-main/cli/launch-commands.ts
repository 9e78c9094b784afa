/** The commands that begin and end a campaign. */
import { InvalidArgumentError, type Command } from 'commander';
import { dayNumbered, formatDayNumber } from '../../src-shared/calendar';
import { USUAL_HOLDOUT } from '../../src-shared/launches';
import { add, RUN, storedIn } from './add-command';
import { anchorSetFlag, assumptionFlags, dryRunFlag, outFlags } from './flags';
import { chance, flag, parameterFlag, positiveCount } from './option-flags';

export function addLaunches(program: Command): void {
  add(program, 'launch', () => import('./commands/launch'), [
    storedIn(),
    flag('--name <name>', 'What the campaign is called.', campaignName),
    flag('--date <day>', 'The day on which it begins, as 2026-03-31. By default today.', day),
    flag(
      '--holdout <share>',
      'The share that is not asked, to measure the lift against. 0 holds nobody out.',
      chance({ chanceOf: 'share', example: '20%' }),
    ).default(USUAL_HOLDOUT),
    parameterFlag('seed', 'Where the draw starts. By default at random.'),
    anchorSetFlag(),
    dryRunFlag('Say what a holdout of this size could show, and launch nothing.'),
  ])
    .description("Make a run's list a campaign, with a holdout that is drawn at random.")
    .argument('<run>', RUN, positiveCount);

  add(program, 'replace', () => import('./commands/replace'), [
    storedIn(),
    dryRunFlag('Say what the replacements would cost, and start nothing.').conflicts('out'),
    ...assumptionFlags(),
    ...outFlags(),
  ])
    .description('Keep the contacted, bar the declined, and find replacements in a linked run.')
    .argument('<run>', RUN, positiveCount);

  add(program, 'close', () => import('./commands/close'), [storedIn()])
    .description('End a campaign, so that those whom it held out may be asked again.')
    .argument('<run>', RUN, positiveCount);
}

function campaignName(text: string): string {
  const name = text.trim();
  if (name.length > 0 && name.length <= 200) return name;
  throw new InvalidArgumentError('Give a name of 1 to 200 characters.');
}

function day(text: string): string {
  const number = /^\d{4}-\d\d-\d\d$/.test(text) ? dayNumbered(text) : NaN;
  if (Number.isFinite(number) && formatDayNumber(number) === text) return text;
  throw new InvalidArgumentError('Give a day of the calendar, as 2026-03-31.');
}
