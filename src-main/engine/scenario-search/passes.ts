import { clamp } from 'es-toolkit';
import type { Vertex } from '../../../src-shared/graph';
import type { Saved } from '../problem/snapshot-reader';
import { PLANNING } from './tuning';

/** Where the passes of greedy for the expected gain stand, which is also its snapshot. A pass that is paused begins again. */
export interface Passes {
  /** How many have been made, and how many of those had a shortlist long enough. */
  made: number;
  counted: number;
  /** How many are to be counted. */
  planned: number;
  /** Of the last pass, with the kept ones. */
  anchors: readonly Vertex[];
  rivals: readonly Vertex[];
  /** Of the pass in hand, once it is drawn up. */
  shortlist: readonly Vertex[] | null;
  /** That the last pass chose on. */
  scenarios: number;
  reached: boolean;
  /** Whether the last pass's list has yet to meet the yardsticks, and whether one has taken its place. */
  isUntested: boolean;
  hasGivenWay: boolean;
}

/** For a list of about `size` anchors. Where nobody is screened out, one pass is all that it takes. */
export function freshPasses(keep: readonly Vertex[], size: number, isScreened: boolean): Passes {
  const { least, most, anchorsForEach } = PLANNING.greedy.passes;
  return {
    made: 0,
    counted: 0,
    planned: isScreened ? clamp(Math.round(size / anchorsForEach), least, most) : 1,
    anchors: keep,
    rivals: [],
    shortlist: null,
    scenarios: 0,
    reached: false,
    isUntested: false,
    hasGivenWay: false,
  };
}

/** What has a default was not saved by an earlier release. */
export function readPasses(saved: Saved, isScreened: boolean): Passes {
  return saved.read(({ count, anchors, candidates, boolean }) => ({
    made: count,
    counted: count,
    planned: count.default(isScreened ? 4 : 1),
    anchors,
    rivals: candidates,
    shortlist: candidates.nullable(),
    scenarios: count,
    reached: boolean,
    isUntested: boolean.default(false),
    hasGivenWay: boolean.default(false),
  }));
}
