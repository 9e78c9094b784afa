import { crc32 } from 'node:zlib';
import * as z from 'zod';
import type { AnchorSetId, AnchorSetSummary, RunId } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import type { Expectation, Solution } from '../../src-shared/solution';
import { bytesOf } from './array-store';
import { areDistinctVertices } from './checks';
import type { Connection } from './connection';

export type AnchorSetFacts = Pick<AnchorSetSummary, 'run' | 'origin' | 'name' | 'seconds'>;

/** A null head curve equals the gain curve; a null cost curve is 1, 2, 3 and so on. */
interface Lists {
  anchors: Uint8Array;
  curve: Uint8Array;
  head_curve: Uint8Array | null;
  cost_curve: Uint8Array | null;
  /** The mean, the low and the high curve, one after the other. */
  expected_curves: Uint8Array | null;
}

type SummaryRow = Omit<AnchorSetSummary, 'expectation'> & { expectation: string | null };

/** An expectation without its curves. */
const figures = z.object({
  expectedGain: z.number(),
  low: z.number(),
  high: z.number(),
  standardError: z.number(),
  samples: z.int(),
});

interface StoredSummary extends AnchorSetSummary {
  expectation: z.infer<typeof figures> | null;
}

/** Past either limit a run's improvements are thinned, so that a week's search stays small. */
export const MOST_IMPROVEMENTS = 1000;
const MOST_STORED_ANCHORS = 1_000_000;
const FEWEST_IMPROVEMENTS = 10;

const SUMMARY = `SELECT id, run, origin, name, length(anchors) / 4 AS size, gain,
  head_count AS headCount, cost, seconds, created_at AS createdAt, expectation FROM anchor_sets`;

export class AnchorSetStore {
  constructor(private readonly db: Connection) {}

  get(id: AnchorSetId): StoredSummary {
    const summary = this.summaries('id = ?', id).at(0);
    if (!summary) throw new InputError(`Anchor set ${id} is no longer in this workspace.`);
    return summary;
  }

  /** Oldest first. */
  ofRun(run: RunId): AnchorSetSummary[] {
    return this.summaries('run = ? ORDER BY id', run);
  }

  /** A method stores only what improves on its last set. */
  best(run: RunId): AnchorSetSummary | null {
    const [latest] = this.summaries("run = ? AND origin = 'method' ORDER BY id DESC LIMIT 1", run);
    return latest ?? null;
  }

  read(id: AnchorSetId): Solution {
    const { size, gain, headCount, cost, expectation } = this.get(id);
    const row = this.db.one<Lists & { checksum: number; vertices: number }>(
      `SELECT anchors, curve, head_curve, cost_curve, expected_curves, checksum, vertices
       FROM anchor_sets JOIN runs ON runs.id = run JOIN graphs ON graphs.id = graph WHERE anchor_sets.id = ?`,
      id,
    );
    const damaged = this.db.damaged(`anchor set ${id}`);
    if (!row || row.anchors.length !== 4 * size || checksumOf(row) !== row.checksum) throw damaged;
    // Copied first, because a blob need not lie at an aligned address.
    const anchors = Array.from(new Int32Array(Uint8Array.from(row.anchors).buffer));
    if (!areDistinctVertices(anchors, row.vertices)) throw damaged;
    const numbers = (blob: Uint8Array | null, curves = 1): number[] => {
      if (blob?.length !== 8 * curves * size) throw damaged;
      return Array.from(new Float64Array(Uint8Array.from(blob).buffer));
    };
    const curvesOf = (all: number[]): Omit<Expectation, keyof z.infer<typeof figures>> => ({
      expectedCurve: all.slice(0, size),
      lowCurve: all.slice(size, 2 * size),
      highCurve: all.slice(2 * size),
    });
    return {
      anchors,
      gain,
      headCount,
      cost,
      curve: numbers(row.curve),
      headCurve: numbers(row.head_curve ?? row.curve),
      costCurve: row.cost_curve ? numbers(row.cost_curve) : anchors.map((_, index) => index + 1),
      expectation: expectation && { ...expectation, ...curvesOf(numbers(row.expected_curves, 3)) },
    };
  }

  add(facts: AnchorSetFacts, solution: Solution): AnchorSetId {
    const { anchors, curve, headCurve, costCurve, expectation } = solution;
    const blob = (numbers: readonly number[]): Uint8Array => bytesOf(Float64Array.from(numbers));
    const lists: Lists = {
      anchors: bytesOf(Int32Array.from(anchors)),
      curve: blob(curve),
      head_curve: headCurve.every((heads, index) => heads === curve[index])
        ? null
        : blob(headCurve),
      cost_curve: costCurve.every((cost, index) => cost === index + 1) ? null : blob(costCurve),
      expected_curves:
        expectation &&
        blob([expectation.expectedCurve, expectation.lowCurve, expectation.highCurve].flat()),
    };
    return this.db.change('runs', () =>
      this.db.insert('anchor_sets', {
        ...facts,
        created_at: new Date().toISOString(),
        gain: solution.gain,
        head_count: solution.headCount,
        cost: solution.cost,
        expectation: expectation && JSON.stringify(figures.parse(expectation)),
        checksum: checksumOf(lists),
        ...lists,
      }),
    );
  }

  deleteWhatIf(id: AnchorSetId): void {
    if (this.get(id).origin !== 'what-if') {
      throw new InputError('A list that the method found can only be deleted with its run.');
    }
    this.delete(id);
  }

  delete(id: AnchorSetId): void {
    this.db.change('runs', () => this.db.run('DELETE FROM anchor_sets WHERE id = ?', id));
  }

  /** Drops the improvements that were best for the shortest time; never the first or the best. */
  thin(run: RunId, size: number): void {
    const affordable = Math.max(FEWEST_IMPROVEMENTS, Math.floor(MOST_STORED_ANCHORS / size));
    this.db.run(
      `DELETE FROM anchor_sets WHERE id IN (
         SELECT id FROM (
           SELECT id, lag(id) OVER byAge AS previous, lead(seconds) OVER byAge - seconds AS reign
           FROM anchor_sets WHERE run = ? AND origin = 'method' WINDOW byAge AS (ORDER BY id))
         WHERE previous IS NOT NULL AND reign IS NOT NULL
         ORDER BY reign DESC, id DESC LIMIT -1 OFFSET ?)`,
      run,
      Math.min(MOST_IMPROVEMENTS, affordable) - 2,
    );
  }

  private summaries(condition: string, id: number): StoredSummary[] {
    return this.db.all<SummaryRow>(`${SUMMARY} WHERE ${condition}`, id).map((row) => ({
      ...row,
      expectation:
        row.expectation === null
          ? null
          : this.db.parse(figures, row.expectation, `anchor set ${row.id}`),
    }));
  }
}

function checksumOf({ anchors, curve, head_curve, cost_curve, expected_curves }: Lists): number {
  const blobs = [anchors, curve, head_curve, cost_curve, expected_curves];
  return crc32(Buffer.concat(blobs.filter((blob) => !!blob)));
}
