import { formatNumber } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';
import { riskReport } from '../../jobs/insights/reports';
import { chosenList } from '../chosen-list';
import type { ListFlags } from '../flags';
import { columnName } from '../graph-file';
import { printResult } from '../terminal/output';
import { factLines, tableLines } from '../terminal/table';

interface RiskFlags extends ListFlags {
  rate?: number;
  rateColumn?: string;
  seed?: number;
}

const REFUSALS_SHOWN = 20;

export default async function risk(fileOrRun: string, flags: RiskFlags): Promise<void> {
  const given = flags.rate ?? flags.rateColumn;
  if (given === undefined) {
    throw new InputError(
      'There is no acceptance rate. Give --rate, such as 0.7, or --rate-column.',
    );
  }
  const { network, attribution, answers, decimalMark } = await chosenList(fileOrRun, flags);
  const report = riskReport(network, attribution, {
    rate: typeof given === 'number' ? given : { column: columnName(network, given) },
    seed: flags.seed,
    answers,
    decimalMark,
  });
  const { fullGain, expectedGain, low, high, samples } = report;
  const refusals = report.refusals.map(({ id, label, rate, loss }) => ({ id, label, rate, loss }));
  printResult(flags, { ...report, refusals }, () => [
    ...factLines([
      ['Gain if all accept', fullGain],
      ['Expected gain', expectedGain],
      ['Nine times in ten', `${formatNumber(low)} to ${formatNumber(high)}`],
      ['Samples', samples],
    ]),
    '',
    ...tableLines(
      ['Id', 'Label', 'Chance to accept', 'Lost if declined'],
      refusals.slice(0, REFUSALS_SHOWN).map(({ id, label, rate, loss }) => [id, label, rate, loss]),
    ),
  ]);
}
