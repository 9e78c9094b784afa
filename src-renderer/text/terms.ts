export const TERMS = {
  vertex: 'A member of the network: a person, a page, an account. An edge is a tie between two.',
  degree: 'How many ties a member has.',
  coreness:
    'How firmly a member is embedded. Coreness 3 means belonging to a group in which everyone has at least 3 ties to others in the group. It is not the number of ties.',
  anchor:
    'A member whom you recruit to stay whatever the others do, so that their neighbors can always count on them.',
  follower: 'A member who is not recruited, but whose coreness rises because of the anchors.',
  gain: 'The anchors plus their followers, each counted once. With a value column, it is their summed value.',
  budget:
    'How many anchors you can recruit. With a cost column, it is the total that you can spend.',
  'acceptance rate': 'The chance that a member whom you ask agrees to be an anchor.',
  drift: 'The chance that a tie is gone by the time the campaign counts.',
  'expected gain':
    'The mean gain over many simulated campaigns, in which some say no and some ties are gone. It is measured on other campaigns than the list was chosen on.',
  recipe:
    'The options by which a file became a graph, such as a span of months. It is stored with the graph, and is used again on a newer file.',
  'later gain':
    'The gain of a list on a later network, against that network’s own coreness. Anchors who have gone count for nothing.',
  workspace: 'One file with your graphs, runs and results. Every change is saved as you make it.',
  run: 'One method, with its settings, looking for anchors on one graph.',
} as const;

export type TermName = keyof typeof TERMS;
