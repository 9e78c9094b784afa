import type { NewRun } from '../../src-shared/api/runs';
import { METHODS } from '../../src-shared/methods';
import { countOf, formatDuration, formatNumber } from '../text/format';

/** The form read back as a sentence, so that a misread number is seen before the run starts. */
export function describeRun(run: Pick<NewRun, 'settings' | 'plan'>): string {
  return `${METHODS[run.settings.method].title}: ${aimOf(run)}${limitOf(run)}.`;
}

function aimOf({ settings: { goal }, plan }: Pick<NewRun, 'settings' | 'plan'>): string {
  const amount = formatNumber(goal.amount);
  if (goal.kind === 'target') return `anchors for a gain of ${amount}`;
  if (plan.costColumn !== null) return `anchors that cost up to ${amount} in all`;
  return `up to ${countOf(goal.amount, 'anchor')}`;
}

function limitOf({ settings: { method, seconds, steps } }: Pick<NewRun, 'settings'>): string {
  if (!METHODS[method].anytime) return '';
  if (seconds !== null) return `, for ${formatDuration(seconds)}`;
  return steps === null ? ', until you stop it' : `, for ${countOf(steps, 'step')}`;
}
