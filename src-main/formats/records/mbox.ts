/**
 * The headers of the messages in a mail archive. Bodies are passed over unread: mbox-reader gathers
 * each one line by line, which took three times as long.
 */
import { addressParser } from 'postal-mime';
import { checkLimit, LIMITS } from '../basics/limits';
import type { Reading } from '../basics/reading';
import { remembering } from '../basics/cells';
import type { ByteStream } from '../bytes/byte-stream';
import { lineBlocks } from '../bytes/lines';
import type { JsonObject } from './json';
import type { DataRecord } from './rows';

/** A line of a body may start with "From " too, but no header follows it. */
const HEAD = /^From .*\r?\n(?:(?:[!-9;-~]+:|[ \t]).*\r?\n)*/gm;
const FIELD =
  /^((?:x-original-)?from|x-original-sender|(?:reply-|in-reply-)?to|cc|date|message-id|references|auto-submitted):(.*(?:\r?\n[ \t].*)*)/gim;
const DELIVERED = /(?<=^From .* )\w{3} \w{3} +\d.*/;
const MESSAGE_ID = /<[^<>]+>/g;
/** Mailman hides addresses as `ana at example.org`, and some lists also swap letters for signs. */
const HIDDEN_ADDRESS = /^(\S+) (?:at|@end[i|]ng [f|]rom) (\S+)(?= \(|$)/;
/** A list that sends on a member's behalf names them elsewhere. */
const ORIGINAL_SENDER = ['x-original-from', 'x-original-sender', 'reply-to', 'cc'];

export async function* mailRecords(
  bytes: ByteStream,
  reading: Reading,
): AsyncGenerator<DataRecord[]> {
  const sender = remembering((from) => senderIn(...from.split('\n')));
  let [rest, count] = ['', 0];
  const recordsIn = (lines: string): DataRecord[] => {
    const text = rest + lines;
    rest = '';
    return Array.from(text.matchAll(HEAD)).flatMap(({ 0: head, index }) => {
      // Headers that reach the end of a block may go on in the next.
      if (index + head.length === text.length) rest = head;
      const fields = rest ? undefined : fieldsIn(head, sender);
      return fields ? { line: ++count, fields } : [];
    });
  };
  for await (const block of lineBlocks(bytes)) {
    yield recordsIn(block.toString());
    checkLimit('A header', rest.length, LIMITS.lineBytes, 'bytes');
    await reading.progress.step();
  }
  yield recordsIn('\n');
}

function fieldsIn(head: string, sender: (headers: string) => string): JsonObject | undefined {
  const headers = new Map<string, string>();
  for (let field; (field = FIELD.exec(head));) {
    const name = field[1].toLowerCase();
    const value = field[2].includes('\n') ? field[2].replace(/\r?\n\s+/g, ' ') : field[2];
    if (!headers.has(name)) headers.set(name, value.trim());
  }
  const header = (name: string): string => headers.get(name) ?? '';
  const [from, id, parent] = [header('from'), header('message-id'), header('in-reply-to')];
  if (!from) return undefined;
  const last = header('references').match(MESSAGE_ID)?.at(-1);
  const others = from.includes('via') ? ORIGINAL_SENDER.map(header) : [];
  return {
    from: sender([from, ...others].join('\n')),
    to: headers.get('to'),
    cc: headers.get('cc'),
    date: headers.get('date') ?? head.match(DELIVERED)?.[0].concat(' UTC'),
    message_id: id.match(MESSAGE_ID)?.[0] ?? id,
    in_reply_to:
      last && parent.includes(last) ? last : (parent.match(MESSAGE_ID)?.[0] ?? last ?? parent),
    auto_reply: /^auto-replied/i.test(header('auto-submitted')),
  };
}

function senderIn(from = '', ...others: string[]): string {
  const unhide = (_: string, user: string, host: string): string =>
    [user, host].map((side) => side.replace(/[@|]/g, '_')).join('@');
  const [{ name, address } = { name: '' }] = addressParser(from.replace(HIDDEN_ADDRESS, unhide));
  const [own, list] = name.split(/'? via /);
  const original = (list ? others : [])
    .flatMap((header) => addressParser(header))
    .find((other) => other.address !== address && own.includes(other.name));
  const shown = (original ? own : name).replace(/[<>]/g, '');
  const mailbox = (original?.address ?? address)?.replace(/\.invalid$/i, '');
  return mailbox && shown ? `${shown} <${mailbox}>` : mailbox || shown;
}
