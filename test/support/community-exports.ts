/** One conversation, as each chat, forum and list exports it. The shapes follow their makers' own. */
import { mail } from './graph-writers';

export const PEOPLE = ['Ivy', 'Jon', 'Kai', 'Lea', 'Max'];
export const BOT = PEOPLE.length;
export const SECRET = 'Secret text';

export interface Message {
  id: number;
  author: number;
  /** The id of a post. */
  parent?: number;
  time: number;
}

const DAY = 86_400;
const MARCH = Date.UTC(2026, 2, 1) / 1000;
/** Max only posts, and the bot both posts and replies. The last two replies come in April. */
export const CONVERSATION: Message[] = [
  [0],
  [1],
  [4],
  [BOT],
  [1, 1],
  [2, 1],
  [2, 2],
  [BOT, 2],
  [0, 4],
  [3, 1],
  [3, 2],
].map(([author, parent], at) => ({
  id: at + 1,
  author,
  parent,
  time: MARCH + (at < 9 ? at : 31 + at) * DAY,
}));
export const TIES = ['Ivy|Jon', 'Ivy|Kai', 'Ivy|Lea', 'Jon|Kai', 'Jon|Lea'];

export type Files = Record<string, string>;

const iso = (time: number) => new Date(1000 * time).toISOString();
const nameOf = (author: number, bot: string) =>
  author === BOT ? bot : (PEOPLE[author] ?? `Member${author}`);
const jsonLines = (records: object[]) =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');
const xmlRows = (root: string, rows: object[]) => {
  const attributes = (row: object) =>
    Object.entries(row).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}="${value}"`,
    );
  return `\ufeff<?xml version="1.0" encoding="utf-8"?>\n<${root}>\n${rows.map((row) => `  <row ${attributes(row).join(' ')} />\n`).join('')}</${root}>`;
};

export const EXPORTS: Record<string, (messages: Message[]) => Files> = {
  Slack(messages) {
    const stamps = new Map(
      messages.map(({ id, time }) => [id, `${time}.${String(id % 1e6).padStart(6, '0')}`]),
    );
    const days = new Map<string, object[]>();
    for (const { id, author, parent, time } of messages) {
      const name = `general/${iso(time).slice(0, 10)}.json`;
      const day = days.get(name) ?? [
        { type: 'message', subtype: 'channel_join', user: 'U99', ts: `${time}.999999` },
      ];
      day.push({
        type: 'message',
        user: `U0${author}`,
        text: SECRET,
        ts: stamps.get(id),
        thread_ts: stamps.get(parent ?? id),
      });
      days.set(name, day);
    }
    const users = [...PEOPLE, 'Helper', 'Lurker'].map((name, at) => ({
      id: `U0${at}`,
      name: name.toLowerCase(),
      profile: { real_name: name, email: `${name.toLowerCase()}@example.org` },
      is_bot: at === BOT,
    }));
    // Another channel may have the same stamp.
    const elsewhere = [{ type: 'message', user: 'U04', text: SECRET, ts: stamps.get(1) }];
    return {
      'users.json': JSON.stringify(users),
      'channels.json': JSON.stringify([{ id: 'C1', name: 'general', members: ['U00', 'U01'] }]),
      'random/2026-03-01.json': JSON.stringify(elsewhere),
      ...Object.fromEntries([...days].map(([name, day]) => [name, JSON.stringify(day, null, 1)])),
    };
  },
  DiscordChatExporter(messages) {
    const snowflake = (id: number) => String(900_000_000_000_000_001n + BigInt(id));
    const written = messages.map(({ id, author, parent, time }) => ({
      id: snowflake(id),
      type: parent ? 'Reply' : 'Default',
      timestamp: iso(time),
      content: SECRET,
      author: {
        id: snowflake(-1 - author),
        name: nameOf(author, 'MEE6'),
        nickname: `nick${author}`,
        isBot: author === BOT,
      },
      mentions: [],
      reference: parent && { messageId: snowflake(parent), channelId: '2' },
    }));
    const pin = {
      ...written[2],
      id: snowflake(-99),
      type: 'ChannelPinnedMessage',
      reference: { messageId: snowflake(1) },
    };
    return {
      'Garden - links [2].json': JSON.stringify({
        guild: { id: '1' },
        channel: { id: '2', name: 'links' },
        messages: [...written, pin],
      }),
    };
  },
  Telegram(messages) {
    const written = messages.map(({ id, author, parent, time }) => ({
      id,
      type: 'message',
      date: iso(time).slice(0, 19),
      date_unixtime: String(time),
      from: nameOf(author, 'News'),
      from_id: `${author === BOT ? 'channel' : 'user'}88${author}`,
      reply_to_message_id: parent,
      text: [SECRET, { type: 'bold', text: SECRET }],
    }));
    // Each chat counts its own messages.
    const list = [
      { name: 'Other', id: 7, messages: [{ ...written[2], id: 1 }] },
      { name: 'Garden', id: 8, messages: written },
    ];
    return {
      'result.json': JSON.stringify({
        about: 'Here is the data you requested.',
        contacts: { list: [{ first_name: 'Zed' }] },
        chats: { list },
      }),
    };
  },
  Discourse(messages) {
    const posts = messages.map(({ id, author, parent, time }) => ({
      id,
      username: nameOf(author, 'system'),
      created_at: iso(time),
      cooked: SECRET,
      post_number: parent ? id : 1,
      post_type: 1,
      reply_to_post_number: null,
      topic_id: parent ?? id,
      user_id: author === BOT ? -1 : author + 1,
    }));
    return { 'posts.json': JSON.stringify({ latest_posts: posts.toReversed() }) };
  },
  'Stack Exchange'(messages) {
    const userOf = (author: number) => (author === BOT ? -1 : author + 1);
    const isComment = ({ id, parent }: Message) => parent !== undefined && id % 2 === 0;
    const posts = messages
      .filter((message) => !isComment(message))
      .map(({ id, author, parent, time }) => ({
        Id: id,
        PostTypeId: parent ? 2 : 1,
        ParentId: parent,
        CreationDate: iso(time).slice(0, -1),
        Score: -1,
        Body: SECRET,
        OwnerUserId: userOf(author),
      }));
    const comments = messages.filter(isComment).map(({ author, parent, time }, at) => ({
      Id: at + 1,
      PostId: parent,
      Score: 0,
      Text: SECRET,
      CreationDate: iso(time).slice(0, -1),
      UserId: userOf(author),
    }));
    return {
      'Posts.xml': xmlRows('posts', posts),
      'Comments.xml': xmlRows('comments', comments),
      'Users.xml': xmlRows(
        'users',
        [...PEOPLE, 'Community'].map((DisplayName, at) => ({
          Id: userOf(at),
          DisplayName,
          AboutMe: SECRET,
        })),
      ),
      'Badges.xml': xmlRows('badges', [
        { Id: 1, UserId: 2, Name: 'Teacher' },
        { Id: 2, UserId: 2, Name: 'Editor' },
      ]),
    };
  },
  Reddit(messages) {
    const shared = ({ author, time }: Message) => ({
      author: nameOf(author, 'AutoModerator'),
      subreddit: 'garden',
      created_utc: time,
      score: -2,
    });
    const [posts, comments] = [false, true].map((isReply) =>
      messages.filter(({ parent }) => Boolean(parent) === isReply),
    );
    return {
      'garden_submissions.ndjson': jsonLines(
        posts.map((post) => ({ id: post.id.toString(36), title: SECRET, ...shared(post) })),
      ),
      // Comments are numbered apart from posts.
      'garden_comments.ndjson': jsonLines(
        comments.map((own, at) => ({
          id: (at + 1).toString(36),
          parent_id: `t3_${own.parent?.toString(36)}`,
          body: SECRET,
          ...shared(own),
        })),
      ),
    };
  },
  GitHub(messages) {
    const userOf = (author: number) => ({
      id: 60 + author,
      login: nameOf(author, 'renovate[bot]'),
    });
    const authors = new Map(messages.map(({ id, author }) => [id, author]));
    const events = messages.map(({ id, author, parent, time }) => {
      const number = parent ?? id;
      // The later events of pull requests do not name their author.
      const [type, about] =
        number % 2
          ? [
              parent ? 'IssueComment' : 'Issues',
              { issue: { number, user: userOf(authors.get(number)!), body: SECRET } },
            ]
          : [parent ? 'PullRequestReview' : 'PullRequest', { pull_request: { number } }];
      return {
        id: String(id),
        type: `${type}Event`,
        actor: userOf(author),
        repo: { id: 4 },
        payload: { action: parent ? 'created' : 'opened', ...about },
        created_at: iso(time),
      };
    });
    return {
      '2026-03-02-9.json': jsonLines([
        { ...events[0], type: 'WatchEvent', actor: { id: 1, login: 'zed' }, payload: {} },
        ...events,
      ]),
    };
  },
  'a mailing list'(messages) {
    const written = messages.map(({ id, author, parent, time }) => {
      const name = nameOf(author, '');
      const address = name ? `${name.toLowerCase()}@example.org` : 'MAILER-DAEMON@example.org';
      const senders = [
        `${address.replace('@', ' at ')} (${name})`,
        `=?UTF-8?Q?${name}?= <${address}>`,
        `"'${name}' via Garden" <garden@example.org>\nReply-To: ${name} <${address}>`,
      ];
      const thread =
        id % 2
          ? `In-Reply-To: <m${parent}@example.org>; from someone`
          : `References: <m0@example.org>\n <m${parent}@example.org>`;
      return `${mail(name ? senders[id % 3] : address, `m${id}`, `Date: ${new Date(1000 * time).toUTCString()}`, ...(parent ? [thread] : []))}\nFrom here on, nothing is a header.\n`;
    });
    return { '2026-March.txt': written.join('\n') };
  },
};
