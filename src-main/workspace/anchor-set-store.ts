import { crc32 } from 'node:zlib';
import type { AnchorSetId, RunId } from '../../src-shared/api/common';
import type { AnchorSetSummary } from '../../src-shared/api/runs';
import { InputError } from '../../src-shared/errors';
import type { Solution } from '../../src-shared/solution';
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
}

/** Past either limit a run's improvements are thinned, so that a week's search stays small. */
export const MOST_IMPROVEMENTS = 1000;
const MOST_STORED_ANCHORS = 1_000_000;
const FEWEST_IMPROVEMENTS = 10;

const SUMMARY = `SELECT id, run, origin, name, length(anchors) / 4 AS size, gain,
  head_count AS headCount, cost, seconds, created_at AS createdAt FROM anchor_sets`;

export class AnchorSetStore {
  constructor(private readonly db: Connection) {}

  get(id: AnchorSetId): AnchorSetSummary {
    const summary = this.db.one<AnchorSetSummary>(`${SUMMARY} WHERE id = ?`, id);
    if (!summary) throw new InputError(`Anchor set ${id} is no longer in this workspace.`);
    return summary;
  }

  /** Oldest first. */
  ofRun(run: RunId): AnchorSetSummary[] {
    return this.db.all(`${SUMMARY} WHERE run = ? ORDER BY id`, run);
  }

  /** A method stores only what improves on its last set. */
  best(run: RunId): AnchorSetSummary | null {
    const latest = `${SUMMARY} WHERE run = ? AND origin = 'method' ORDER BY id DESC LIMIT 1`;
    return this.db.one<AnchorSetSummary>(latest, run) ?? null;
  }

  read(id: AnchorSetId): Solution {
    const { size, gain, headCount, cost } = this.get(id);
    const row = this.db.one<Lists & { checksum: number; vertices: number }>(
      `SELECT anchors, curve, head_curve, cost_curve, checksum, vertices FROM anchor_sets
       JOIN runs ON runs.id = run JOIN graphs ON graphs.id = graph WHERE anchor_sets.id = ?`,
      id,
    );
    const damaged = this.db.damaged(`anchor set ${id}`);
    if (!row || row.anchors.length !== 4 * size || checksumOf(row) !== row.checksum) throw damaged;
    // Copied first, because a blob need not lie at an aligned address.
    const anchors = Array.from(new Int32Array(Uint8Array.from(row.anchors).buffer));
    if (!areDistinctVertices(anchors, row.vertices)) throw damaged;
    const numbers = (blob: Uint8Array): number[] => {
      if (blob.length !== 8 * size) throw damaged;
      return Array.from(new Float64Array(Uint8Array.from(blob).buffer));
    };
    return {
      anchors,
      gain,
      headCount,
      cost,
      curve: numbers(row.curve),
      headCurve: numbers(row.head_curve ?? row.curve),
      costCurve: row.cost_curve ? numbers(row.cost_curve) : anchors.map((_, index) => index + 1),
    };
  }

  add(facts: AnchorSetFacts, solution: Solution): AnchorSetId {
    const { anchors, curve, headCurve, costCurve } = solution;
    const blob = (numbers: readonly number[]): Uint8Array => bytesOf(Float64Array.from(numbers));
    const lists: Lists = {
      anchors: bytesOf(Int32Array.from(anchors)),
      curve: blob(curve),
      head_curve: headCurve.every((heads, index) => heads === curve[index])
        ? null
        : blob(headCurve),
      cost_curve: costCurve.every((cost, index) => cost === index + 1) ? null : blob(costCurve),
    };
    return this.db.change('runs', () =>
      this.db.insert('anchor_sets', {
        ...facts,
        created_at: new Date().toISOString(),
        gain: solution.gain,
        head_count: solution.headCount,
        cost: solution.cost,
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
}

function checksumOf({ anchors, curve, head_curve, cost_curve }: Lists): number {
  return crc32(Buffer.concat([anchors, curve, head_curve, cost_curve].filter((blob) => !!blob)));
}
