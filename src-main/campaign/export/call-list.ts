/** A list of anchors for those who make the calls: whom to reach and why come first, and the analyst's figures last. */
import { difference, partition } from 'es-toolkit';
import { countOf, formatNumber } from '../../../src-shared/amounts';
import { chanceFor } from '../../../src-shared/campaign';
import { nameOf } from '../../../src-shared/explanations';
import type { Vertex } from '../../../src-shared/graph';
import { idOf } from '../../../src-shared/network';
import type { Solution } from '../../../src-shared/solution';
import { Attribution } from '../../engine/analysis/attribution';
import { Partners } from '../../engine/analysis/partners';
import { heldUpBy } from '../../engine/analysis/reliance';
import type { MemberTable } from '../../formats/export/member-table';
import { gainsLost } from '../insights/risk';
import { namesContact } from '../members/key-columns';
import { labelsOf } from '../members/member';
import { anchorTable } from './member-tables';
import type { ExportSubject } from './subject';

const PARTNERS_NAMED = 10;
/** In words, since the chance itself is a column that the analyst may have left out. */
const RISKS = [
  { from: 0.5, words: 'Likely to leave.' },
  { from: 0.2, words: 'May well leave.' },
];

export function callListTable(subject: ExportSubject, solution: Solution): MemberTable {
  const { network, campaign, answers, newAnchors } = subject;
  const { anchors } = solution;
  const table = anchorTable(subject, solution);
  const attribution = new Attribution(subject, anchors);
  const partners = new Partners(attribution);
  const losses = gainsLost(subject, attribution);
  const labels = labelsOf(network);
  const id = (vertex: Vertex): string => idOf(network.ids, vertex);
  const name = (vertex: Vertex): string =>
    nameOf({ id: id(vertex), label: labels?.at(vertex) ?? null });

  const [contacts, others] = partition([...table.columns.keys()], (at) =>
    namesContact(table.columns[at]),
  );
  const who = labels ? ['label', ...contacts, 'id'] : ['id', ...contacts];
  const forCalls = [...who, 'reason', 'partnerNames', 'new', 'answer', ...others];
  return {
    ...table,
    layout: [...forCalls, ...difference(table.layout, forCalls), 'gainLost', 'partners'],
    rows: anchors.map((anchor, index) => {
      const leaveChance = chanceFor(campaign.uncertainty?.leaveChances ?? 0, anchor);
      const { named, closest, unnamed } = partners.of(anchor);
      const { fields, cells } = table.rows[index];
      return {
        cells,
        fields: {
          ...fields,
          reason: reasonFor(leaveChance, heldUpBy(attribution, anchor, leaveChance > 0).length),
          partnerNames: firstOf(closest, unnamed, name),
          new: newAnchors?.has(anchor) ? 'new' : null,
          answer: answers?.get(anchor) ?? null,
          gainLost: losses[index],
          partners: named.map(id),
        },
      };
    }),
  };
}

function reasonFor(leaveChance: number, followers: number): string {
  const risk = RISKS.find(({ from }) => leaveChance >= from)?.words;
  const alone =
    leaveChance > 0
      ? 'Helps to hold others in as more people go.'
      : 'Worth keeping in their own right.';
  const role =
    followers > 0
      ? `${countOf(followers, 'other member depends', 'other members depend')} on them.`
      : alone;
  return risk ? `${risk} ${role}` : role;
}

function firstOf(
  partners: readonly Vertex[],
  unnamed: number,
  name: (vertex: Vertex) => string,
): string[] {
  const rest = unnamed + Math.max(0, partners.length - PARTNERS_NAMED);
  return [
    ...partners.slice(0, PARTNERS_NAMED).map(name),
    ...(rest > 0 ? [`${formatNumber(rest)} more`] : []),
  ];
}
