/** The headers of the messages in a mail archive. No body leaves this file. */
import { Readable } from 'node:stream';
import { mboxReader } from 'mbox-reader';
import { addressParser } from 'postal-mime';
import type { Reading } from '../basics/reading';
import type { ByteStream } from '../bytes/byte-stream';

import { SAMPLE_ROWS, type DataRecord } from './rows';

const MESSAGE_ID = /<[^<>]+>/g;
/** Mailman hides addresses as `ana at example.org`, and some lists also swap letters for signs. */
const HIDDEN_ADDRESS = /^(\S+) (?:at|@end[i|]ng [f|]rom) (\S+)(?= \(|$)/;
/** A list that sends on a member's behalf names them elsewhere. */
const ORIGINAL_SENDER = ['x-original-from', 'x-original-sender', 'reply-to', 'cc'];

export async function* mailRecords(
  bytes: ByteStream,
  reading: Reading,
): AsyncGenerator<DataRecord[]> {
  const records: DataRecord[] = [];
  let count = 0;
  for await (const { headers, time } of mboxReader(Readable.from(bytes))) {
    const header = (name: string): string =>
      Buffer.from(headers.get(name)?.[0] ?? '', 'latin1').toString();
    // A line of a body may start with "From " too.
    if (!headers.has('from') || !(headers.has('date') || headers.has('message-id'))) continue;
    const sent = new Date(header('date')).toJSON() as string | null;
    const fields = {
      from: senderIn(header),
      to: header('to'),
      cc: header('cc'),
      date: sent ?? (time ? time.toJSON() : ''),
      message_id: header('message-id').match(MESSAGE_ID)?.[0] ?? header('message-id'),
      in_reply_to:
        header('in-reply-to').match(MESSAGE_ID)?.[0] ??
        header('references').match(MESSAGE_ID)?.at(-1) ??
        header('in-reply-to'),
      auto_reply: /^auto-replied/i.test(header('auto-submitted')),
    };
    if (records.push({ line: ++count, fields }) < SAMPLE_ROWS) continue;
    await reading.progress.step();
    yield records.splice(0);
  }
  yield records;
}

function senderIn(header: (name: string) => string): string {
  const unhide = (_: string, ...sides: string[]): string =>
    sides
      .slice(0, 2)
      .map((side) => side.replace(/[@|]/g, '_'))
      .join('@');
  const [{ name, address } = { name: '' }] = addressParser(
    header('from').replace(HIDDEN_ADDRESS, unhide),
  );
  const [own, list] = name.split(/'? via /);
  const isTheirs = (other: { name: string; address?: string }): boolean =>
    other.address !== address && (other.name === '' || own.includes(other.name));
  const original =
    list && ORIGINAL_SENDER.flatMap((key) => addressParser(header(key))).find(isTheirs);
  const [shown, mailbox] = original ? [own, original.address] : [name, address];
  const plain = mailbox?.replace(/\.invalid$/i, '');
  return plain && shown ? `${shown.replace(/[<>]/g, '')} <${plain}>` : plain || shown;
}
