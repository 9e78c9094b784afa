/**
 * The list that a planning method shows. Its lists have no exact gain to go by, so the scenarios for
 * accepting decide between them.
 *
 * A resumed method may be behind the list that its run has stored. That list is shown until the method
 * has come to it again or has beaten it. It has no say in the method's own course, which a pause
 * therefore does not change.
 */
import { isDeepStrictEqual } from 'node:util';
import { crc32 } from 'node:zlib';
import type { Goal } from '../../../../src-shared/goal';
import type { Vertex } from '../../../../src-shared/graph';
import type { Acceptance, TestSet } from '../../analysis/acceptance';
import type { Work } from '../../basics/work';
import { costOf, type UncertainProblem } from '../../problem/problem';
import type { AnchorList, MethodInput } from '../method';

/** Far more than can be found between two saves. */
const MOST_REMEMBERED = 64;

export interface Standing {
  /** The best of the method's own lists. */
  readonly own: readonly Vertex[] | null;
  /** Checksums of the lists that it has succeeded, by which a stored list is known to be beaten. */
  readonly former: readonly number[];
}

export class StandingList implements Standing {
  former: readonly number[];
  private ownList: AnchorList | null;
  private stored: AnchorList | null;
  private readonly problem: UncertainProblem;

  constructor(
    { problem, stored }: MethodInput<UncertainProblem>,
    private readonly acceptance: Acceptance,
    private readonly goal: Goal,
    { own, former }: Standing = { own: null, former: [] },
  ) {
    this.problem = problem;
    this.ownList = own && { anchors: own };
    this.former = former;
    const isAhead =
      stored !== undefined &&
      stored.length > problem.keep.length &&
      !isDeepStrictEqual(stored, own) &&
      !former.includes(checksumOf(stored));
    this.stored = isAhead ? { anchors: stored } : null;
  }

  get own(): readonly Vertex[] | null {
    return this.ownList?.anchors ?? null;
  }

  get shown(): AnchorList | null {
    return this.stored ?? this.ownList;
  }

  /** Makes the list the method's own best, if it proves to be. */
  *offer(anchors: readonly Vertex[], testSet: TestSet): Work {
    const { own } = this;
    if (!own || (yield* this.beats(anchors, own, testSet))) yield* this.adopt(anchors, testSet);
  }

  /** For a list that has proved itself. Nothing changes before the last yield. */
  *adopt(anchors: readonly Vertex[], testSet: TestSet): Work {
    const { stored, own } = this;
    const isStored = isDeepStrictEqual(anchors, stored?.anchors);
    if (stored && (isStored || (yield* this.beats(anchors, stored.anchors, testSet))))
      this.stored = null;
    if (own) this.former = [...this.former, checksumOf(own)].slice(-MOST_REMEMBERED);
    this.ownList = { anchors };
  }

  /** By more than chance would explain. Of two lists that reach a target, the cheaper wins. */
  *beats(
    challenger: readonly Vertex[],
    holder: readonly Vertex[],
    testSet: TestSet,
  ): Work<boolean> {
    const { problem, acceptance, goal } = this;
    if (isDeepStrictEqual(challenger, holder)) return false;
    if (goal.kind === 'budget') return yield* acceptance.beats(challenger, holder, testSet);
    const reaches = (yield* acceptance.range(challenger, testSet)).low >= goal.amount;
    if (reaches && costOf(problem, challenger) < costOf(problem, holder)) return true;
    // A list that was cut to size on other scenarios has the benefit of the doubt.
    if ((yield* acceptance.range(holder, testSet)).high >= goal.amount) return false;
    return reaches || (yield* acceptance.beats(challenger, holder, testSet));
  }
}

function checksumOf(anchors: readonly Vertex[]): number {
  return crc32(anchors.join());
}
