import type { Command } from 'commander';
import { add } from './add-command';
import { fileFlags, outFlags, workspaceFlag } from './flags';
import { flag, repeated, settingFlags } from './option-flags';

const LOG = 'A table of ties with their times, or a folder or zip of its parts.';
const OF_LISTS_ALONE = ['--content', '--first'];

export function addLeaving(program: Command): void {
  add(program, 'forecast', () => import('./commands/forecast'), [
    ...settingFlags(['leaveColumn']),
    ...fileFlags(),
  ])
    .description('Forecast who will leave, grade that, and test whether embedded members stay.')
    .argument('<log>', LOG);

  add(program, 'members', () => import('./commands/members'), [
    flag('--watch', 'The watch list: those who are not quiet, with the most at stake first.'),
    flag(
      '--filter <condition>',
      "Only those for whom it holds: 'coreness > 3'. Can repeat.",
      repeated,
    ),
    flag('--member <id>', 'Show all that is known of one member.').conflicts([
      'watch',
      'filter',
      'out',
    ]),
    ...settingFlags(['leaveColumn']),
    workspaceFlag('Heed its answers and its do-not-contact list: whoever said no is left out.'),
    ...outFlags({ contents: ['anchors'] }).filter(
      ({ long = '' }) => !OF_LISTS_ALONE.includes(long),
    ),
    ...fileFlags(),
  ])
    .description('Show how many others would fall without each member, and who may leave.')
    .argument('<file>', 'A graph file or a log.');
}
