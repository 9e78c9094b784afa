/**
 * The exports that open with no option. Each says which fields play which part, by templates.
 *
 * In a template, `{field}` stands for a cell, which must be filled. `{field=pattern}` stands for
 * nothing, and the whole cell must match; `{field?}` only needs its column. Of several templates, the
 * first that fits counts.
 */

export type Templates = readonly string[];

export interface ReplyRoles {
  /** The rows that are messages. By default all are. */
  only?: Templates;
  author: Templates;
  name?: Templates;
  nickname?: Templates;
  message?: Templates;
  parent?: Templates;
  /** The parent's author, where a row names them itself. */
  target?: Templates;
  targetName?: Templates;
  /** The id of an account that is no person's. */
  bot?: Templates;
}

export interface KnownExport extends ReplyRoles {
  /** Goes after "read as". */
  title: string;
  /** Some row of such an export fits, and no row of any other table. */
  shows: Templates;
  /** The first of these columns that it has. */
  time: readonly string[];
  /** The platform's own accounts. */
  ownBots?: readonly string[];
  members?: { file: RegExp; id: Templates; bot?: Templates; columns: Record<string, Templates> };
}

export const KNOWN_EXPORTS: readonly KnownExport[] = [
  {
    title: 'a Slack export',
    shows: ['{type=message}{ts=\\d+\\.\\d+}', '{user}{ts}{thread_ts=\\d+\\.\\d+}'],
    only: ['{subtype=|(thread|reply)_broadcast|file_share|(me|bot)_message}'],
    author: ['{user}', '{bot_id}'],
    name: ['{user_profile.real_name}'],
    message: ['{outer.folder}/{ts}', '{ts}'],
    parent: ['{outer.folder}/{thread_ts}', '{thread_ts}'],
    target: ['{parent_user_id}'],
    bot: ['{bot_id}'],
    time: ['ts'],
    ownBots: ['USLACKBOT', 'USLACK'],
    members: {
      file: /(^|\/)(org_)?users\.json$/,
      id: ['{id}'],
      bot: ['{is_bot=true}', '{is_app_user=true}'],
      columns: {
        name: ['{real_name}', '{profile.real_name}', '{name}'],
        handle: ['{name}'],
        nickname: ['{profile.display_name}'],
        email: ['{profile.email}'],
        deactivated: ['{deleted}'],
      },
    },
  },
  {
    title: 'a DiscordChatExporter file',
    shows: ['{author.id}{author.isBot}{timestamp}'],
    only: ['{type=|Default|Reply|19}'],
    author: ['{author.id}'],
    name: ['{author.name}'],
    nickname: ['{author.nickname}'],
    message: ['{id}'],
    parent: ['{reference.messageId}{reference.type=|Default}'],
    bot: ['{author.id}{author.isBot=true}'],
    time: ['timestamp'],
  },
  {
    title: 'a Telegram export',
    shows: ['{type=message}{from_id=(user|channel)?\\d+}{date}'],
    only: ['{type=message}'],
    author: ['{from_id}'],
    name: ['{from}', 'Deleted Account'],
    message: ['{outer.id}/{id}', '{id}'],
    parent: [
      '{outer.id}/{reply_to_message_id}{reply_to_peer_id=}',
      '{reply_to_message_id}{outer.id=}',
    ],
    bot: ['{from_id}{from_id=(channel|chat)\\d+}'],
    time: ['date_unixtime', 'date'],
    ownBots: ['user777000', 'user1087968824', 'user136817688'],
  },
  {
    title: 'the posts of a Discourse forum',
    shows: ['{topic_id}{post_number}{reply_to_post_number?}', '{topic_id}{post_number}{cooked}'],
    only: ['{post_type=|1}'],
    author: ['{user_id}', '{username}'],
    name: ['{username}'],
    message: ['{topic_id}/{post_number}'],
    // A reply to the topic itself names no post.
    parent: ['{topic_id}/{reply_to_post_number}', '{topic_id}/1'],
    bot: ['{user_id}{user_id=-\\d+}'],
    time: ['created_at'],
    ownBots: ['system'],
    members: {
      file: /(^|\/)user(s|[-_]list[\d-]*)\.(csv|json)(\.gz)?$/i,
      id: ['{id}'],
      columns: { name: ['{username}'], email: ['{email}'] },
    },
  },
  {
    title: 'a Stack Exchange dump',
    shows: ['{Id}{PostTypeId}', '{Id}{PostId}{UserId}{Score}'],
    only: ['{PostTypeId=|1|2}'],
    author: ['{OwnerUserId}', '{UserId}'],
    // Comments are numbered apart from posts, and nothing replies to one.
    message: ['{Id}{PostTypeId=.+}'],
    parent: ['{ParentId}', '{PostId}'],
    time: ['CreationDate'],
    ownBots: ['-1'],
    members: {
      file: /(^|\/)Users\.(xml|csv|parquet)(\.gz)?$/i,
      id: ['{Id}'],
      columns: { name: ['{DisplayName}'] },
    },
  },
  {
    title: 'a Reddit dump',
    shows: ['{id}{author}{parent_id=t[13]_\\w+}', '{id}{author}{subreddit}{title}'],
    author: ['{author}'],
    message: ['{id}{id=t[13]_\\w+}', 't1_{id}{parent_id=.+}', 't3_{id}'],
    parent: ['{parent_id}'],
    target: ['{parent_author}'],
    time: ['created_utc', 'created'],
  },
  {
    title: 'GitHub events',
    shows: ['{type=\\w+Event}{actor.id}{actor.login}'],
    only: ['{type=(Issue|PullRequest)\\w*Event}'],
    author: ['{actor.id}'],
    name: ['{actor.login}'],
    // Since October 2025 an event may lack the author of its pull request, who then is whoever opened it.
    message: ['{repo.id}/{payload.pull_request.number}{payload.action=opened}'],
    parent: ['{repo.id}/{payload.pull_request.number}'],
    target: [
      '{payload.issue.user.id}{payload.action=(?!opened$).*}',
      '{payload.pull_request.user.id}{payload.action=(?!opened$).*}',
    ],
    targetName: ['{payload.issue.user.login}', '{payload.pull_request.user.login}'],
    bot: ['issue', 'pull_request', 'comment'].map(
      (own) => `{payload.${own}.user.id}{payload.${own}.user.type=Bot}`,
    ),
    time: ['created_at'],
    // The account "ghost" stands for all that were deleted.
    ownBots: ['10137'],
  },
  {
    title: 'a mail archive',
    shows: ['{from}{auto_reply=true|false}'],
    only: ['{auto_reply=false}'],
    author: ['{from}'],
    message: ['{message_id}'],
    parent: ['{in_reply_to}'],
    time: ['date'],
  },
];
