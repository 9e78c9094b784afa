import { roundEstimate } from '../../../src-shared/amounts';
import { assumptionsOf } from '../../../src-shared/plan';
import type { Threads } from '../../engine/basics/threads';
import { score } from '../../engine/cores/scoring';
import { whoStands, type Outreach } from '../launches/outreach';
import { outlookOf } from './risk';

/** Of those who have accepted, in the terms that the list was chosen by: where members leave or ties go, it is an expected gain. */
export async function securedGainOf(outreach: Outreach, threads: Threads): Promise<number> {
  const { run: problem, stances: answers } = outreach;
  const anchors = whoStands(outreach, 'accepted');
  const assumptions = assumptionsOf(problem.plan);
  if (!assumptions || anchors.length === 0) return score(problem, anchors).gain;
  const { expectedGain } = await outlookOf({ problem, anchors, answers }, assumptions, threads);
  return roundEstimate(expectedGain);
}
