/** From the rows that were admitted to the ties that a recipe keeps, with an account of every row. */
import type { RowAccount, RowStep } from '../../../../src-shared/imports';
import { option } from '../../../../src-shared/options/mentions';
import { describeRows, describeSpan, droppedRows } from '../../../../src-shared/recipe';
import { KEPT } from '../../basics/ledger';
import { NothingLeft } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { NetworkBuilder } from '../../graph/network-builder';
import { tieWithinGroups, type Tying } from './groups';
import { judgePairs } from './pairs';

export async function applyRecipe(
  admitted: NetworkBuilder,
  reading: Reading,
): Promise<{ ties: NetworkBuilder; rows: RowAccount }> {
  const { groups, weightColumn, minStrength } = reading.options;
  const { ties, fates } = await (groups ? tieWithinGroups : tiePairs)(admitted, reading);
  const rows = reading.ledger.account(fates, reading.skippedRows);
  if (ties.edges.length === 0)
    throw new NothingLeft(`${whyNoTie(rows, reading)} ${describeRows(rows)}`);
  if (weightColumn !== undefined && minStrength === undefined)
    reading.notes.add(
      `With no ${option('minStrength')}, pairs whose weights sum to more than 0 are ties.`,
    );
  return { ties, rows };
}

/** Only those with a tie are adopted, so a member who is left with none is no vertex. */
const tiePairs: Tying = async (admitted, reading) => {
  const { edges, ids } = admitted;
  const fates = await judgePairs(edges, ids.size, reading.ledger.weights, reading);
  const ties = new NetworkBuilder(reading, false);
  const adopted = ties.adopterOf(admitted);
  const isTied = new Uint8Array(ids.size);
  edges.forEach((source, target, edge) => {
    if (fates[edge] === KEPT) isTied[source] = isTied[target] = 1;
    else if (source === target) ties.selfLoops++;
  });
  const slots = new Int32Array(ids.size).map((_, slot) => (isTied[slot] ? adopted(slot) : -1));
  ties.edges.takeOver(edges, (edge) => fates[edge] === KEPT, slots);
  ties.mirroring = admitted.mirroring;
  return { ties, fates };
};

/** Names the step that took the last rows. */
function whyNoTie(rows: RowAccount, { options, ledger, skipped, weightsIgnored }: Reading): string {
  const { since, until, weightColumn, minStrength = 1 } = options;
  const steps = droppedRows(rows).map(([step]) => step);
  const days = ledger.timeline().map(([day]) => day);
  const bounds = [since && option('since'), until && option('until')].filter(Boolean).join(' and ');
  const shared =
    minStrength === 1 ? 'a group' : `${minStrength} groups, as ${option('minStrength')} asks`;
  const tooWeak =
    weightColumn === undefined
      ? `${minStrength} rows.${weightsIgnored ? ` To sum a column in place of counting rows, give ${option('weightColumn')}.` : ''}`
      : 'enough weight.';
  const reasons: Record<RowStep, string> = {
    skipped: `Every row was skipped, as line ${skipped.at(0)?.line}: ${skipped.at(0)?.reason}.`,
    noMessage: 'No row is a message with an author.',
    where: `No row passes ${option('where')}.`,
    span: `No row lies in the span of ${bounds} (${describeSpan(options)}): the rows run from ${days.at(0)} to ${days.at(-1)}.`,
    nobody: 'The rows that are left all name a bot or nobody.',
    noReply: 'No row that is left replies to a message in the file.',
    selfLoop: 'The rows that are left only tie members to themselves.',
    mutual: `${option('mutual')} leaves no tie: no pair is seen in both directions.`,
    minStrength: `${option('minStrength')} leaves no tie: no pair has ${tooWeak}`,
    maxGroup: `${option('maxGroup')} leaves no tie: every group is larger.`,
    groups: `${option('groups')} leaves no tie: no two members share ${shared}${steps.includes('maxGroup') ? ` within ${option('maxGroup')}` : ''}.`,
  };
  const last = steps.at(-1);
  return last === undefined ? 'The file holds no ties.' : reasons[last];
}
