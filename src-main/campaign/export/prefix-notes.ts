import { countOf, formatNumber } from '../../../src-shared/amounts';
import { formatEstimate } from '../../../src-shared/assumptions';
import type { Solution } from '../../../src-shared/solution';
import { betterStart, leadingGainAt } from '../../../src-shared/yardsticks';
import { yardstickOf } from '../insights/yardsticks';
import type { Machine } from '../problem/machine';
import type { ExportSubject } from './subject';

/** A list is made to be good as a whole, so its start can be worse than greedy's. This says when. */
export async function prefixNotes(
  subject: ExportSubject,
  prefix: Solution,
  machine: Machine,
): Promise<string[]> {
  const { run, campaign } = subject;
  const size = prefix.anchors.length;
  // Whoever has just interrupted a run does not want to wait for another.
  if (size === 0 || (!subject.greedy && run?.status === 'paused')) return [];
  const greedy = subject.greedy ?? (await yardstickOf(subject, 'greedy', prefix.cost, machine));
  if (!greedy) return [`Greedy took too long to tell whether its first ${size} would be better.`];
  const better = betterStart(greedy, prefix, size);
  if (!better) return [];
  const [gain, format] = prefix.expectation
    ? ['an expected gain', formatEstimate]
    : ['a gain', formatNumber];
  return [
    `The first ${countOf(size, 'anchor')} of this list ${size === 1 ? 'has' : 'have'} ${gain} of ${format(leadingGainAt(prefix, size))}. ` +
      `Greedy's first ${formatNumber(better.size)}${campaign.costs ? ', at no higher cost,' : ''} would have ${format(better.gain)}. ` +
      `For the best list, search at a budget of ${formatNumber(prefix.cost)}.`,
  ];
}
