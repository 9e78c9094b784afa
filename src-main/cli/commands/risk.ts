import { formatRange, plainGainTitle } from '../../../src-shared/assumptions';
import { InputError } from '../../../src-shared/errors';
import { formatKept } from '../../../src-shared/kept';
import { formatGain } from '../../../src-shared/money';
import { isAssuming, planFacts } from '../../../src-shared/plan';
import { keepingOf } from '../../campaign/insights/kept';
import { riskReport } from '../../campaign/insights/risk';
import { assuming } from '../../campaign/problem/named-problem';
import { chosenList } from '../chosen-list';
import type { ListFlags } from '../flags';
import { assumptionsJson, keepingJson } from '../list-view';
import { assumptionsFrom } from '../plan-flags';
import { factLines, printResult, tableLines } from '../terminal/output';
import { allThreads } from '../threads';

const REFUSALS_SHOWN = 20;

export default async function risk(
  fileOrRun: string,
  flags: ListFlags & { seed?: number },
): Promise<void> {
  const list = await chosenList(fileOrRun, flags);
  const { plan } = list.problem;
  const { core } = plan;
  const assumptions = assumptionsFrom(flags, list.problem);
  if (!isAssuming(assumptions)) {
    throw new InputError(
      'There is no acceptance rate. Give --rate, such as 0.7, --rate-column, --leave or --drift.',
    );
  }
  const report = await riskReport(list, assumptions, allThreads(), flags.seed);
  const keeping = await keepingOf({ ...list, problem: assuming(list, assumptions) });
  const { fullGain, expectedGain, samples } = report;
  const refusals = report.refusals.map(({ id, label, rate, loss }) => ({ id, label, rate, loss }));
  printResult(
    flags,
    {
      ...report,
      refusals,
      assumptions: assumptionsJson(assumptions),
      core,
      ...keepingJson(keeping),
    },
    () => [
      ...factLines([
        ...planFacts({ core, ...assumptions }),
        [`Gain ${plainGainTitle(assumptions).toLowerCase()}`, formatGain(fullGain, plan)],
        ['Expected gain', formatGain(expectedGain, plan)],
        ['Nine times in ten', formatRange(report, plan)],
        ...(keeping ? [['Members kept', formatKept(keeping.kept)] as const] : []),
        ['Simulated campaigns', samples],
      ]),
      '',
      ...tableLines(
        ['Id', 'Name', 'Chance to accept', 'Lost if declined'],
        refusals
          .slice(0, REFUSALS_SHOWN)
          .map(({ id, label, rate, loss }) => [id, label, rate, loss]),
      ),
    ],
  );
}
