/** Every word of the trade that the screens use, as Concepts lists them. */
export const GLOSSARY = {
  'The network': {
    member:
      'A person, a page or an account in the network. Graph files call it a vertex or a node.',
    tie: 'A link between two members, such as a friendship or a reply. Graph files call it an edge.',
    neighbor: 'A member to whom one has a tie.',
    'k-core':
      'Those who are left when everyone with fewer than k ties has left, again and again. That is called peeling.',
    coreness:
      'How firmly a member is embedded. Coreness 3 means belonging to a group in which everyone has at least 3 ties to others in the group. It is not the number of ties.',
    label: 'The column whose cells name the members on screen. Files and lists go by the id.',
  },
  'Who is leaving': {
    active:
      'Named in a row of the log: as its sender or author, or at either end, as the recipe says.',
    quiet:
      'Not active in the last months of the log, which are three unless the recipe says otherwise. No run asks the quiet unless you tell it to.',
    'to leave': 'Not to be active in as many months after the log ends.',
    forecast:
      'Each member’s chance of leaving. It is learned from who left earlier in the same log, by how recently and how much they had been active.',
    'would fall': 'How many others’ coreness falls if this member alone leaves.',
    topples: 'How many fall in turn, once this member has fallen.',
    'at stake': 'A member’s chance of leaving, times those who would fall without them.',
    'watch list':
      'The members who are not quiet and have not said no, with the most at stake first.',
    slope:
      'How steeply staying rises with coreness. At 0 it does not rise. At 1, doubling the coreness about doubles the odds of staying.',
  },
  'A list': {
    anchor:
      'A member whom you recruit to stay whatever the others do, so that their neighbors can always count on them.',
    follower:
      'A member who is not recruited, but is lifted: their coreness rises because of the anchors. In a run with a core, it must rise into that core.',
    gain: 'The anchors plus their followers, each counted once. With a value column, it is their summed value. In a run with a core, those who are in it anyway do not count.',
    'head count':
      'The anchors plus their followers, with each counted as one whatever their value.',
    'members added':
      'How many members an anchor adds to those above it in the list, whatever their value.',
    rank: 'An anchor’s place in the list, which is the order in which to recruit.',
    'may leave': 'An anchor’s chance of leaving, unless you ask them.',
    'gain added':
      'What an anchor adds to those above it in the list. If the run plans for departures, refusals or drift, it is the gain that the anchor is expected to add.',
    'gain lost': 'What the whole list loses if this anchor alone is dropped.',
    partner:
      'Two anchors are partners if some follower needs both: dropping either returns it to its old coreness, or puts it out of the run’s core.',
    'partner group':
      'Anchors that work only together: each owes at least half of its followers to a partner in the group. Ask them together.',
    reached: 'The share of a group’s members who are anchors or followers.',
  },
  'Why an anchor matters': {
    hold: 'A neighbor holds a follower if it is an anchor, or at least as firmly embedded. In a run with a core, anyone in that core does.',
    'ties to spare':
      'A follower of coreness 5 needs 5 neighbors that hold it. With 6 it has one tie to spare. With 5 it has none, and falls if one goes.',
    'depends on':
      'How many anchors a follower cannot do without. With 0, the others would make up for any one anchor.',
    fall: 'A follower falls back to its old coreness, or out of the run’s core, when too few are left to hold it.',
    wave: 'Those who fall together, like dominoes. The first wave falls at once without the anchor, and each later one with those before it.',
    chain: 'One member of each wave, each holding the next, from the anchor to a follower.',
    weakened:
      'Loses a level of coreness, but stays a follower thanks to other anchors. Others may still fall because of it.',
    supporter:
      'Helps to hold a follower at its new coreness or in the run’s core, but is no follower of this anchor.',
  },
  'A campaign': {
    budget:
      'How many anchors you can recruit. With a cost column, it is the total that you can spend.',
    target: 'A gain to reach as cheaply as possible, in place of a budget.',
    cost: 'What it takes to recruit a member, from a column. Without one, each costs 1.',
    value: 'What a member adds to the gain as an anchor or a follower, from a column.',
    'exclude, ask only':
      'Who must not be asked, and the only ones who may be. Anyone can still be a follower.',
    keep: 'Members who are already recruited. They come first and count against the budget.',
    'count only': 'The members whose rise adds to the gain, such as those most likely to leave.',
    core: 'One threshold for all, such as 5 ties to others who stay. Only those count who are outside that k-core, and are brought into it as anchors or followers.',
    launch: 'Makes a run’s list a campaign, with a name, a first day and a holdout.',
    holdout:
      'The part of a campaign’s list, drawn at random, that is not asked. No run asks them until the campaign is closed.',
    cluster: 'Anchors who hold up the same followers, and so are asked or held out together.',
    answer: 'Whether an anchor has accepted or declined. One who is contacted has yet to answer.',
    spent: 'The cost of all who have been contacted, whatever they answered.',
    secured:
      'The gain of those who have accepted or are kept, if nobody else accepts. The gain as it now stands also counts those who are still to ask.',
    replacement:
      'A run that keeps those who were contacted, bars those who declined, and finds new anchors.',
    'what if':
      'A list that you edit by hand. It is scored exactly, and can be saved beside the run’s own.',
  },
  'What to expect': {
    'acceptance rate': 'The chance that a member whom you ask agrees to be an anchor, and stays.',
    drift: 'The chance that a tie is gone by the time the campaign counts.',
    scenario: 'One simulated campaign: a draw of who leaves, who accepts and which ties are gone.',
    'expected gain':
      'The mean gain over many simulated campaigns, in which some leave, some say no and some ties are gone. It is measured on other campaigns than the list was chosen on.',
    'likely range': 'Nine times in ten, the gain of a scenario lies within it.',
    'if all goes well': 'The gain if everyone says yes and no tie goes.',
    'if nobody leaves':
      'The gain on today’s network. A list that was planned for departures is not the best there, since its anchors matter most when they would have left.',
    'members kept':
      'How many more members are expected to stay because the list raises their coreness, going by who stayed in your own log. The anchors are not counted. It assumes that an anchor who says yes stays, and only a holdout can prove an effect.',
    risk: 'How far the gain may fall short, and whose refusal would cost most.',
    loss: 'The mean gain that is lost when an anchor declines instead of accepting.',
  },
  Runs: {
    run: 'One method, with its settings, looking for anchors on one graph.',
    method: 'A way of choosing anchors. The run form describes each.',
    greedy:
      'The method that adds the best anchor, again and again. It is quick, and good at every budget.',
    search:
      'The method that goes on improving greedy’s list for as long as you let it. Its list is best as a whole, and its start may not be.',
    'simple rule':
      'A way to choose without Holdfast: the members with the most ties, with the highest chance of leaving times ties (At risk), or with the highest score of your own. A list is set beside the best that applies.',
    improvement: 'A better list that a search has found. Each can be opened and exported.',
    restart:
      'A fresh attempt within a search, which knows nothing of the others. When many end at the same gain, more of them are unlikely to find better. The search combines their lists, so its own can beat them all.',
    step: 'A measure of a search’s work. With a limit on steps and the same seed, a search repeats exactly.',
    seed: 'The number from which a method’s random choices start.',
    thread: 'One of the computer’s cores at work on a run.',
    comparison: 'Several methods, run at one budget under one campaign.',
    workspace: 'One file with your graphs, runs and results. Every change is saved as you make it.',
  },
  'From month to month': {
    log: 'A table with a row for each time that two members were in touch.',
    span: 'The months or days of a log that make a network.',
    recipe:
      'The options by which a file became a graph, such as a span of months. It is stored with the graph, and is used again on a newer file.',
    update: 'A newer graph, made by the recipe of an earlier one.',
    'follow-up': 'Tells from a later log who stayed, and what a campaign achieved.',
    stayed:
      'Has a row of their own, as its source or author, in the months from the campaign’s first day. The others have gone.',
    lift: 'How many more in a hundred stayed among the asked than among the held out, adjusted for their chances of leaving.',
    'gain promised': 'The gain of a list on the network that it was chosen on.',
    'later gain':
      'The gain of a list on a later network, against that network’s own coreness. Anchors who have no tie there count for nothing.',
    'held gain':
      'The gain of a list once those who really left are taken out, against that network’s own coreness. Its anchors are taken to stay.',
    'next round': 'A run on an update that keeps those who accepted and bars those who declined.',
    backtest: 'Chooses lists on the earlier months of a log, and scores them on the months after.',
  },
} as const;

type Sections = (typeof GLOSSARY)[keyof typeof GLOSSARY];
type KeysOf<Section> = Section extends unknown ? keyof Section : never;
export type TermName = KeysOf<Sections>;

export const TERMS = Object.assign({}, ...Object.values(GLOSSARY)) as Record<TermName, string>;
