import type { Forecast, Premise } from '../../../src-shared/activity';
import { formatDays, formatMonth } from '../../../src-shared/calendar';
import { InputError } from '../../../src-shared/errors';
import {
  bandTitle,
  departuresSentence,
  formatShare,
  gradeSentence,
  premiseVerdict,
  quietSentence,
  slopeSentence,
  stayingBands,
  whyNoActivity,
} from '../../../src-shared/leaving';
import { departuresOf, leaveChancesIn } from '../../campaign/members/leave-chances';
import { readGraphFile } from '../graph-file';
import { leaveColumnOf, printMembersJson, stakesOf, type LeaveFlags } from '../member-view';
import { barsFor, note, printLines, recordLines } from '../terminal/output';

export default async function forecastCommand(path: string, flags: LeaveFlags): Promise<void> {
  const file = await readGraphFile(path, flags);
  const { network, coreness, source } = file;
  if (!network.activity) throw new InputError(whyNoActivity(source));
  const { summary } = network.activity;
  const { ahead, quiet, forecast, whyNoForecast, premise } = summary;
  const column = leaveColumnOf(file, flags);
  const chances = leaveChancesIn(network, column, flags.decimalMark);
  if (whyNoForecast !== null && !premise && !chances) throw new InputError(whyNoForecast);
  if (whyNoForecast !== null) note(whyNoForecast);

  const departures = chances && departuresOf(network, chances);
  const months = summary.months.map((own) => ({ ...own, month: formatMonth(own.month) }));
  if (flags.json) {
    const everyone = coreness.map((_, vertex) => vertex);
    return printMembersJson(stakesOf(file, chances), everyone, {
      ahead,
      quiet,
      leaving: departures?.all.leaving ?? null,
      auc: forecast?.grade.auc ?? null,
      tenths: forecast?.grade.tenths ?? [],
      byCoreness: premise?.byCoreness ?? [],
      slope: premise?.slope ?? null,
      verdict: premise && premiseVerdict(premise.slope),
      months,
    });
  }
  printLines([
    ...recordLines(
      months.map(({ month, active, joined, left }) => ({
        Month: month,
        Active: active,
        'New or back': joined,
        Left: left,
      })),
    ),
    '',
    quietSentence(summary),
    ...(departures ? [departuresSentence(departures, column ?? ahead)] : []),
    'To see who they are, give `holdfast members --watch` the same file and flags.',
    ...(forecast ? gradeLines(forecast) : []),
    ...(premise ? premiseLines(premise) : []),
  ]);
}

function gradeLines({ grade }: Forecast): string[] {
  const tenths = grade.tenths.map(({ members, forecast, left }, at) => ({
    Tenth: at + 1,
    Members: members,
    Forecast: formatShare(forecast),
    'Really left': formatShare(left),
  }));
  return ['', ...recordLines(tenths), gradeSentence(grade)];
}

function premiseLines(premise: Premise): string[] {
  const bar = barsFor([1]);
  const bands = stayingBands(premise).map((band) => ({
    Coreness: bandTitle(band),
    Members: band.members,
    [`Stayed in ${formatDays(premise.tested)}`]: formatShare(band.stayed / band.members),
    '': bar(band.stayed / band.members),
  }));
  return ['', ...recordLines(bands), slopeSentence(premise.slope), premiseVerdict(premise.slope)];
}
