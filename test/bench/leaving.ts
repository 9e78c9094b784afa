/** The forecast against who really left, what it costs not to ask the quiet, and the time to count who would fall. */
import { existsSync } from 'node:fs';
import { flagsOf, outcomeOf, REAL_CASES } from '../support/real-logs';
import { sharedPath } from '../support/shared';
import { mainGraph, nameOf } from './support/graph-files';
import type { Options } from './support/options';
import { check, rounded } from './support/report';
import { sideBySide, timeCommand } from './support/whole-process';

export function benchLeaving({ files, repeats }: Options) {
  const graph = mainGraph(files);
  const [inspect, members] = sideBySide(3 * repeats, ['inspect', graph], ['members', graph]);
  const what = `members over inspect on ${nameOf(graph)} (${rounded(members.seconds)} s)`;
  check(what, members.seconds / inspect.seconds, 'at most', 2);

  if (!existsSync(sharedPath('logs'))) return console.warn('Skipped: ../shared/logs is not there.');
  for (const own of REAL_CASES) {
    const { result } = timeCommand('forecast', ...flagsOf(own));
    const { auc, left, forecast } = outcomeOf(own, result.members);
    const [usual, withQuiet] = [[], ['--ask-quiet']].map(
      (flags) =>
        timeCommand('solve', ...flagsOf(own), '--budget', 50, '--leave', 0, ...flags).result.gain,
    );
    console.log(
      `${nameOf(own.log)} to ${own.until}: ${rounded(100 * left)}% left, of ${rounded(100 * forecast)}% forecast.`,
    );
    console.log(`       Greedy gains ${usual}, and ${withQuiet} if it may ask the quiet.`);
    check('AUC', auc, 'at least', rounded(own.auc - 0.005));
    check('Points between the two', 100 * Math.abs(forecast - left), 'at most', 5);
  }
}
