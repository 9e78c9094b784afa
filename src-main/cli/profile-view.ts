/** One member's page, on the command line. */
import { someOf } from '../../src-shared/amounts';
import type { MemberProfile } from '../../src-shared/api';
import { formatDayNumber, formatMonth } from '../../src-shared/calendar';
import { driverLines, fallersSentence, formatShare } from '../../src-shared/leaving';
import { leavingOf, profileOf, saidBy } from '../campaign/insights/member-profile';
import { vertexOf } from '../campaign/members/member';
import type { GraphFile } from './graph-file';
import { leaveColumnOf, type LeaveFlags } from './member-view';
import { barsFor, factLines, printResult, recordLines } from './terminal/output';
import { withWorkspace } from './with-workspace';

export async function printProfile(
  file: GraphFile,
  id: string,
  flags: LeaveFlags & { workspace?: string },
): Promise<void> {
  const { network, members } = file;
  const vertex = vertexOf(network, id);
  const said =
    flags.workspace === undefined
      ? { answers: [], isOptedOut: false }
      : await withWorkspace(flags.workspace, (opened) => saidBy(vertex, opened, file, members));
  const leaving = leavingOf(network, vertex, leaveColumnOf(file, flags), flags.decimalMark);
  const profile = { ...profileOf(file, vertex), leaving, ...said };
  printResult(flags, profileJson(profile), () =>
    profileLines(profile, network.activity?.summary.ahead ?? 0),
  );
}

function profileJson(profile: MemberProfile): object {
  const { id, label, degree, coreness, columns, cells, activity, leaving, groups, fallers } =
    profile;
  return {
    id,
    label,
    degree,
    coreness,
    fallWithout: fallers.total,
    ...(activity && {
      firstActive: activity.days && formatDayNumber(activity.days.first),
      lastActive: activity.days && formatDayNumber(activity.days.last),
      activeMonths: activity.activeMonths,
      quiet: activity.isQuiet,
      months: activity.months.map(({ month, rows }) => ({ month: formatMonth(month), rows })),
    }),
    leaveChance: leaving?.chance ?? null,
    stages: leaving?.stages ?? null,
    columns: Object.fromEntries(columns.map((name, at) => [name, cells[at]])),
    groups: groups?.rows ?? null,
    answers: profile.answers,
    optedOut: profile.isOptedOut,
    waves: profile.waves,
    fallers: fallers.rows.map(({ id, wave, toppledBy, topples }) => ({
      id,
      wave,
      toppledBy,
      topples,
    })),
  };
}

function profileLines(profile: MemberProfile, ahead: number): string[] {
  const { id, degree, coreness, columns, cells, activity, leaving, groups, fallers } = profile;
  const months = activity?.months ?? [];
  const bar = barsFor(months.map(({ rows }) => rows));
  const sections = [
    factLines([
      ['Id', id],
      ['Ties', degree],
      ['Coreness', coreness],
      ...columns.map((name, at) => [name, cells[at] || null] as const),
      [
        'Groups',
        groups &&
          someOf(
            groups.rows.map(({ name }) => name),
            groups.total,
          ),
      ],
      [
        'Chance of leaving',
        leaving && `${formatShare(leaving.chance)}, by ${leaving.column ?? 'the forecast'}`,
      ],
      ['Do not contact', profile.isOptedOut ? 'yes' : null],
    ]),
    factLines(activity && leaving ? driverLines(activity, leaving, ahead) : []),
    recordLines(
      months.map(({ month, rows }) => ({ Month: formatMonth(month), Rows: rows, '': bar(rows) })),
    ),
    recordLines(
      profile.answers.map(({ answer, date, run }) => ({
        Answer: answer ?? 'withdrawn',
        Date: date.slice(0, 10),
        Run: run,
      })),
    ),
    [
      fallersSentence(profile),
      ...(fallers.total > 0
        ? [
            `They include ${someOf(
              fallers.rows.map((row) => row.label ?? row.id),
              fallers.total,
            )}.`,
          ]
        : []),
    ],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
}
