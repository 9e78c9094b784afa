import { assumptionFacts, formatEstimate, formatRange } from '../../../src-shared/assumptions';
import { coreFact } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { assuming } from '../../campaign/problem/named-problem';
import { riskReport } from '../../campaign/insights/risk';
import { assumptionsOf } from '../assumptions';
import { chosenList } from '../chosen-list';
import type { AssumptionFlags, ListFlags } from '../flags';
import { coreJson } from '../list-view';
import { printResult } from '../terminal/output';
import { factLines, tableLines } from '../terminal/table';
import { allThreads } from '../threads';

const REFUSALS_SHOWN = 20;

export default async function risk(
  fileOrRun: string,
  flags: ListFlags & AssumptionFlags & { seed?: number },
): Promise<void> {
  const { problem, anchors, answers } = await chosenList(fileOrRun, flags);
  const assumptions = assumptionsOf(flags, problem.network, problem.plan.assumptions);
  if (!assumptions) {
    throw new InputError(
      'There is no acceptance rate. Give --rate, such as 0.7, --rate-column or --drift.',
    );
  }
  const options = { threads: allThreads(), seed: flags.seed, answers };
  const report = await riskReport(
    assuming(problem, assumptions, anchors, answers),
    anchors,
    options,
  );
  const { fullGain, expectedGain, samples } = report;
  const refusals = report.refusals.map(({ id, label, rate, loss }) => ({ id, label, rate, loss }));
  printResult(flags, { ...report, refusals, assumptions, ...coreJson(problem.plan) }, () => [
    ...factLines([
      coreFact(problem.plan.core),
      ...assumptionFacts(assumptions),
      [assumptions.drift > 0 ? 'Gain if all holds' : 'Gain if all accept', fullGain],
      ['Expected gain', formatEstimate(expectedGain)],
      ['Nine times in ten', formatRange(report)],
      ['Samples', samples],
    ]),
    '',
    ...tableLines(
      ['Id', 'Label', 'Chance to accept', 'Lost if declined'],
      refusals.slice(0, REFUSALS_SHOWN).map(({ id, label, rate, loss }) => [id, label, rate, loss]),
    ),
  ]);
}
