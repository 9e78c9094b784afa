import { formatEstimate } from '../../../src-shared/amounts';
import { formatRange } from '../../../src-shared/assumptions';
import { InputError } from '../../../src-shared/errors';
import { planFacts } from '../../../src-shared/plan';
import { riskReport } from '../../campaign/insights/risk';
import { chosenList } from '../chosen-list';
import type { ListFlags } from '../flags';
import { assumptionsJson } from '../list-view';
import { assumptionsFrom } from '../plan-flags';
import { factLines, printResult, tableLines } from '../terminal/output';
import { allThreads } from '../threads';

const REFUSALS_SHOWN = 20;

export default async function risk(
  fileOrRun: string,
  flags: ListFlags & { seed?: number },
): Promise<void> {
  const list = await chosenList(fileOrRun, flags);
  const { core } = list.problem.plan;
  const assumptions = assumptionsFrom(flags, list.problem);
  if (!assumptions) {
    throw new InputError(
      'There is no acceptance rate. Give --rate, such as 0.7, --rate-column or --drift.',
    );
  }
  const report = await riskReport(list, assumptions, allThreads(), flags.seed);
  const { fullGain, expectedGain, samples } = report;
  const refusals = report.refusals.map(({ id, label, rate, loss }) => ({ id, label, rate, loss }));
  printResult(
    flags,
    { ...report, refusals, assumptions: assumptionsJson(assumptions), core },
    () => [
      ...factLines([
        ...planFacts({ core, ...assumptions }),
        [assumptions.drift ? 'Gain if all holds' : 'Gain if all accept', fullGain],
        ['Expected gain', formatEstimate(expectedGain)],
        ['Nine times in ten', formatRange(report)],
        ['Samples', samples],
      ]),
      '',
      ...tableLines(
        ['Id', 'Label', 'Chance to accept', 'Lost if declined'],
        refusals
          .slice(0, REFUSALS_SHOWN)
          .map(({ id, label, rate, loss }) => [id, label, rate, loss]),
      ),
    ],
  );
}
