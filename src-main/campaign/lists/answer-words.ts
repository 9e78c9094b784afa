/** What an outreach team writes in the answer column. */
import type { Mark } from '../../../src-shared/api';
import { isMissing } from '../../../src-shared/numbers';
import { yesOrNo } from '../../formats/basics/cells';

/** In the order in which they are tried, since `no answer` is no refusal. */
const WORDS: [RegExp, Mark | null][] = [
  [/^(to (ask|call|do)|not (yet )?(asked|called|contacted)( yet)?|held out)$/, null],
  [
    /^(contacted|asked|called|e?-?mailed|sent|pending|waiting|maybe|undecided|unsure|not sure|\?+|busy|call ?back|voice ?mail|left (a )?(message|voice ?mail)|no[ -](answer|reply|response)( yet)?|not reached|unreachable)$/,
    'contacted',
  ],
  [
    /^(accept(ed|s)?|agree[ds]?|confirmed|joined|ok(ay)?|sure|yep|yeah|yes please|said yes|[✓✔☑✅👍])$/u,
    'accepted',
  ],
  [
    /^(decline[ds]?|refuse[ds]?|reject(ed)?|nope|no thanks?( you)?|said no|not interested|opt(ed)?[ -]?out|unsubscribed?|(do not|don['’]?t) (contact|call)|dnc|[✗✘✕❌👎])$/u,
    'declined',
  ],
];
/** After which a remark may follow, as in `Yes, from May`. */
const REMARK = /\s*[,;:(!]|\s[-–—]\s|\.(\s|$)/;
/** A yes that is taken back or made to depend on something is none. */
const DOUBT = /\b(no|not|but|if|maybe|unless)\b|n['’]t\b/;

/** Null for a cell that says nothing, and undefined for one that is not understood. */
export function markIn(cell: string): Mark | null | undefined {
  if (isMissing(cell)) return null;
  const text = cell.trim().toLowerCase().replace(/\s+/g, ' ').replaceAll('\ufe0f', '');
  const [word] = text.split(REMARK);
  const flag = yesOrNo(word);
  const mark =
    flag === undefined ? WORDS.find(([pattern]) => pattern.test(word))?.[1] : markOf(flag);
  const remark = text.slice(word.length);
  if (mark === 'accepted') return DOUBT.test(remark) ? undefined : mark;
  // `Called, not interested` must not pass for a mere call.
  return mark === 'declined' || !/[\p{L}\p{So}]/u.test(remark) ? mark : undefined;
}

function markOf(isYes: boolean): Mark {
  return isYes ? 'accepted' : 'declined';
}
