/** Mail addresses from which a list or a notifier sends under the names of many people. */

const OF_A_SYSTEM =
  /^(no-?reply|notifications?|notify|jira|git(box|hub|lab)?|bugzilla.*|.*-(list|bounces))@|@(lists?\.|googlegroups\.)/i;
/** A person may be known by two names that share no word, and hardly by three. */
const FEWEST_STRANGERS = 3;

/** Without what a list adds, as in `Ana Oak via Garden` or `Ana Oak (Jira)`. */
export function senderName(name: string): string {
  return name.replace(/'? via .*|(?<=.) ?\([^()]*\)$/, '').trim();
}

/** `mailboxes` are the ways in which one address is written. */
export function sendsForOthers(mailboxes: { address: string; name: string }[]): boolean {
  const [{ address }] = mailboxes;
  const isSystem = OF_A_SYSTEM.test(address);
  const own = address.split('@')[0].toLowerCase();
  const seen = new Set<string>();
  let strangers = 0;
  for (const { name } of mailboxes) {
    if (/ via /.test(name) && !wordsIn(senderName(name)).some((word) => own.includes(word)))
      return true;
    const words = name.includes('@') ? [] : wordsIn(senderName(name));
    const isOwn = !isSystem && words.some((word) => own.includes(word));
    if (words.length > 0 && !isOwn && !words.some((word) => seen.has(word))) strangers++;
    for (const word of words) seen.add(word);
  }
  return strangers >= (isSystem ? 2 : FEWEST_STRANGERS);
}

function wordsIn(name: string): string[] {
  return (
    name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/\p{L}{2,}/gu) ?? []
  );
}
