/** From the rows that were admitted to the ties that a recipe keeps, with an account of every row. */
import type { RowAccount, RowStep } from '../../../../src-shared/imports';
import { option } from '../../../../src-shared/options/mentions';
import { describeRows, describeSpan, droppedRows } from '../../../../src-shared/recipe';
import { fateOf, KEPT, type Fates } from '../../basics/ledger';
import { NothingLeft } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { NetworkBuilder } from '../../graph/network-builder';
import { tieWithinGroups, type Tying } from './groups';

const [UPWARD, DOWNWARD] = [1, 2];
/** 0.7 + 0.2 + 0.1 comes out a little under 1. */
const TOLERANCE = 1e-9;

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
  const fates = await judgePairs(admitted, reading);
  const ties = new NetworkBuilder(reading, false);
  const adopted = ties.adopterOf(admitted);
  admitted.edges.forEach((source, target, edge) => {
    if (fates[edge] === KEPT) ties.connect(adopted(source), adopted(target));
    else if (source === target) ties.selfLoops++;
  });
  admitted.edges.release();
  ties.mirroring = admitted.mirroring;
  return { ties, fates };
};

/** The steps that look at all the rows of a pair: both directions, and then strength. */
async function judgePairs(builder: NetworkBuilder, reading: Reading): Promise<Fates> {
  const { mutual, minStrength } = reading.options;
  const { weights } = reading.ledger;
  const fates = new Uint8Array(builder.edges.length);
  const selfLoop = fateOf('selfLoop');
  builder.edges.forEach((a, b, edge) => (fates[edge] = a === b ? selfLoop : KEPT));
  if (!mutual && minStrength === undefined && weights === null) return fates;

  reading.progress.begin('Adding up the rows of each pair');
  const { size } = builder.ids;
  // Each edge under its lower end, and self-loops last. `others` has the complement where an edge leads down.
  const lowerEnd = (a: number, b: number): number => (a === b ? size : Math.min(a, b));
  const [edges, others] = [new Int32Array(fates.length), new Int32Array(fates.length)];
  const starts = builder.edges.sortInto(size + 1, lowerEnd, (at, a, b, edge) => {
    edges[at] = edge;
    others[at] = a < b ? b : ~a;
  });
  const [directions, strengths] = [new Uint8Array(size), new Float64Array(size)];
  const least = minStrength === undefined ? TOLERANCE : minStrength * (1 - TOLERANCE);
  const [unreturned, weak] = [fateOf('mutual'), fateOf('minStrength')];
  const higherAt = (at: number): number => (others[at] < 0 ? ~others[at] : others[at]);
  const judge = (start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      directions[higherAt(at)] |= others[at] < 0 ? DOWNWARD : UPWARD;
      strengths[higherAt(at)] += weights ? weights[edges[at]] : 1;
    }
    for (let at = start; at < end; at++) {
      if (mutual && directions[higherAt(at)] !== UPWARD + DOWNWARD) fates[edges[at]] = unreturned;
      else if (strengths[higherAt(at)] < least) fates[edges[at]] = weak;
    }
    for (let at = start; at < end; at++) directions[higherAt(at)] = strengths[higherAt(at)] = 0;
  };
  await reading.progress.inSlices(size, (from, to) => {
    for (let lower = from; lower < to; lower++) judge(starts[lower], starts[lower + 1]);
  });
  return fates;
}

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
  return last === undefined ? 'The file holds no edges.' : reasons[last];
}
