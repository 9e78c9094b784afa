/** What members have said: their answers, and the do-not-contact list. Both hold for the whole workspace. */
import type { Deletion } from './common';
import type { Stance } from './runs';

export interface MemberAnswer {
  id: string;
  answer: Stance;
}

export interface DoNotContactEntry {
  entry: number;
  description: string;
}

export interface Erasure extends Deletion {
  /** The member's ids, as the graphs and tables spell them. */
  ids: string[];
  /** Other members whose ids look like theirs. They were left as they are. */
  lookAlikes: string[];
}
