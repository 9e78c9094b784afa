/** Writes so many replies as one export or container has them: `NAME REPLIES FOLDER`. */
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Dice } from '../../../scripts/sample/dice';
import { EXPORTS, SECRET, type Message } from '../../support/community-exports';
import { parquetOf } from '../../support/graph-writers';

const REPLIES_PER_POST = 10;
const REPLIES_PER_MEMBER = 20;
const [START, END] = [Date.UTC(2023, 0, 1) / 1000, Date.UTC(2026, 0, 1) / 1000];

const columnsOf = (messages: Message[]) => ({
  post_id: messages.map(({ id }) => `p${id}`),
  parent_id: messages.map(({ parent }) => (parent ? `p${parent}` : '')),
  author: messages.map(({ author }) => `member${author}`),
  body: messages.map(() => SECRET),
});

const WRITERS: Record<string, (messages: Message[]) => Record<string, string | Buffer>> = {
  CSV(messages) {
    const columns = columnsOf(messages);
    const rows = messages.map((_, at) => Object.values(columns).map((cells) => cells[at]));
    return { 'posts.csv': [Object.keys(columns), ...rows].join('\n') };
  },
  Parquet: (messages) => ({ 'posts.parquet': parquetOf(columnsOf(messages)) }),
  ...EXPORTS,
};

const [name, count, folder] = process.argv.slice(2);
const replies = Number(count);
const dice = new Dice(1);
const posts = replies / REPLIES_PER_POST;
const messages = Array.from({ length: posts + replies }, (_, at) => ({
  id: at + 1,
  author: dice.between(0, replies / REPLIES_PER_MEMBER),
  parent: at < posts ? undefined : dice.between(1, posts),
  time: Math.floor(START + ((END - START) * at) / (posts + replies)),
}));
for (const [file, content] of Object.entries(WRITERS[name](messages))) {
  mkdirSync(dirname(join(`${folder}.part`, file)), { recursive: true });
  writeFileSync(join(`${folder}.part`, file), content);
}
renameSync(`${folder}.part`, folder);
