/** What came of a campaign, with a row for each member who was followed up on. */
import type { Results } from '../../../src-shared/api';
import { formatDayNumber } from '../../../src-shared/calendar';
import { chanceFor } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { launchSentence } from '../../../src-shared/launches';
import { methodSentences, resultFacts, verdictOf } from '../../../src-shared/results';
import type { MemberTable } from '../../formats/export/member-table';
import { leaveChancesFor } from '../launches/design';
import { resultsOf, whoIsFollowed } from '../launches/results';
import { memberRow, otherColumns, withColumnsLast } from './member-tables';
import type { ExportSubject } from './subject';

const FIELDS = ['id', 'label', 'role', 'part', 'cluster', 'answer', 'leaveChance', 'stayed'];

export function resultsTable(subject: ExportSubject): MemberTable {
  const { outreach } = subject;
  if (!outreach?.staying)
    throw new InputError(
      outreach
        ? `“${outreach.launch.name}” has no results yet. Follow it up on a later log first.`
        : 'Only a campaign has results. Launch the list, and follow it up on a later log.',
    );
  const { launch, design, members, stances, staying } = outreach;
  const chances = leaveChancesFor(outreach.run);
  const places = new Map(
    design.clusters.flatMap(({ anchors, followers }, place) =>
      [...anchors, ...followers].map((vertex) => [vertex, place] as const),
    ),
  );
  const [list, called, stayed, gone] = [design.list, members, staying.stayed, staying.gone].map(
    (all) => new Set(all),
  );
  const roleOf = (v: Vertex): string =>
    list.has(v) ? 'anchor' : called.has(v) ? 'replacement' : 'follower';
  const rows = whoIsFollowed(outreach)
    .filter((vertex) => stayed.has(vertex) || gone.has(vertex))
    .map((vertex) => {
      const place = places.get(vertex);
      const isHeldOut = place !== undefined && design.heldOut.includes(place);
      return memberRow(subject, vertex, {
        role: roleOf(vertex),
        part: isHeldOut ? 'held out' : 'asked',
        cluster: place === undefined ? null : place + 1,
        answer: (called.has(vertex) && stances.get(vertex)) || null,
        leaveChance: chances === null ? null : chanceFor(chances, vertex),
        stayed: stayed.has(vertex) ? 'yes' : 'no',
      });
    });
  const results = resultsOf(outreach, staying);
  return {
    name: 'results',
    summary: {
      campaign: launch.name,
      launched: launch.date,
      seed: launch.seed,
      ...factsOf(results),
    },
    totals: [
      ['Campaign', launchSentence(launch)],
      ['Verdict', verdictOf(results)],
      ...resultFacts(results),
      ['How we know', methodSentences(results).join(' ')],
    ].map(([title, value]) => ({ title, value })),
    ...withColumnsLast(FIELDS, otherColumns(subject.network)),
    rows,
  };
}

function factsOf(results: Results): MemberTable['summary'] {
  const { days, stayed, lift, rate } = results;
  const counts = Object.entries(stayed).flatMap(([part, own]): [string, number][] => [
    [part, own.members],
    [`${part}Stayed`, own.stayed],
  ]);
  const lifts = Object.entries(lift ?? {}).flatMap(([kind, own]): [string, number | null][] => [
    [`${kind}Lift`, own?.estimate ?? null],
    [`${kind}LiftLow`, own?.low ?? null],
    [`${kind}LiftHigh`, own?.high ?? null],
  ]);
  return {
    until: formatDayNumber(days.end - 1),
    verdict: verdictOf(results),
    ...Object.fromEntries([...counts, ...lifts]),
    rate,
  };
}
