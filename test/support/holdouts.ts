/** One launched campaign under many holdouts, each followed up on by the product's own code. */
import { writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { mean } from 'd3-array';
import { difference, mapValues, partition } from 'es-toolkit';
import { findStaying, periodOf, timesOf } from '../../src-main/campaign/follow-up/staying';
import { heldOutOf } from '../../src-main/campaign/launches/design';
import type { Outreach } from '../../src-main/campaign/launches/outreach';
import { resultsOf } from '../../src-main/campaign/launches/results';
import { Random } from '../../src-main/engine/basics/random';
import { drawHoldout } from '../../src-main/engine/holdout/draw';
import { readDatedLog } from '../../src-main/formats/read-network';
import { idOf } from '../../src-shared/network';
import { range } from './graphs';

const KINDS = ['anchors', 'followers'] as const;
type Kind = (typeof KINDS)[number];

export interface LaterRows {
  /** Of the months after the launch, each `from,to,time`, from a world in which nobody was asked. */
  rows: string[];
  /** The time of a row on the day of the launch. */
  launchTime: string;
  /** Where the logs are written. */
  path: string;
}

/** For anchors and for followers: shares of the holdouts, and mean errors of the estimate. */
export async function tryHoldouts(outreach: Outreach, later: LaterRows, holdouts: number) {
  const { design, run } = outreach;
  const period = periodOf(outreach, {});
  async function stayingBy(rows: string[]) {
    writeFileSync(later.path, `from,to,time\n${rows.join('\n')}`);
    const recipe = { timeColumn: 'time', activity: 'both' as const };
    const log = await readDatedLog(later.path, recipe, { keepsRows: timesOf(period) });
    return findStaying(outreach, period, log).staying!;
  }
  const untouched = await stayingBy(later.rows);
  const membersOf = (kind: Kind) => design.clusters.flatMap((cluster) => cluster[kind]);
  const goneShare = (kind: Kind) => mean(membersOf(kind), (v) => +untouched.gone.includes(v))!;
  const leaving = { anchors: goneShare('anchors'), followers: goneShare('followers') };
  // No campaign can keep more than would leave.
  const planted = mapValues(leaving, (share, kind) => Math.min(share, design.detectable![kind]!));

  const lottery = { clusters: design.clusters.length, drawn: design.heldOut.length };
  const random = new Random(7);
  const lifts = [];
  for (const seed of range(holdouts)) {
    const drawn = { ...design, heldOut: [...drawHoldout(lottery, seed)] };
    const asked = difference(design.list, heldOutOf(drawn));
    const own = { ...outreach, members: asked, design: { ...drawn, asked } };
    const idle = resultsOf(own, untouched).lift!;

    const messages = asked.map((v) => `outreach,${idOf(run.network.ids, v)},${later.launchTime}`);
    const written = await stayingBy([...later.rows, ...messages]);

    const chances = new Map(
      KINDS.flatMap((kind) =>
        difference(membersOf(kind), heldOutOf(drawn, kind)).map((v) => [
          v,
          planted[kind] / leaving[kind],
        ]),
      ),
    );
    const [kept, gone] = partition(
      untouched.gone,
      (v) => random.fraction() < (chances.get(v) ?? 0),
    );
    lifts.push({
      idle,
      written: isDeepStrictEqual(written, untouched) ? idle : resultsOf(own, written).lift!,
      helped: resultsOf(own, { ...untouched, stayed: [...untouched.stayed, ...kept], gone }).lift!,
    });
  }
  return mapValues(planted, (lift, kind) => {
    const meanOf = (world: 'idle' | 'written' | 'helped', figure) =>
      mean(lifts, (own) => Number(figure(own[world][kind])))!;
    const covers =
      (truth: number) =>
      ({ low, high }) =>
        low <= truth && truth <= high;
    return {
      members: membersOf(kind).length,
      covers: meanOf('idle', covers(0)),
      coversWithOutreach: meanOf('written', covers(0)),
      planted: lift,
      bias: meanOf('helped', ({ estimate }) => estimate - lift),
      found: meanOf('helped', ({ low }) => low > 0),
      coversPlanted: meanOf('helped', covers(lift)),
    };
  });
}
