/**
 * Every constant that steers the search, with what it is for. One set serves all graphs, and the
 * values are rules of thumb. `npm run bench -- search` shows the gains that they lead to, and how
 * often each move succeeds. A change here changes the anchors that a seed gives.
 */
export const TUNING = {
  space: {
    /** Most moves start from those who would add most to greedy's list: enough for variety. */
    promising: { least: 2000, perAnchor: 8 },
    /** On a large graph, as many again whose cascades fail late. */
    nearMisses: 2000,
    /** Bounds the kernel's memory. With up to half as many edges, every vertex is a candidate. */
    mostCandidateDegree: 20_000_000,
    /** A third rise seldom matters, so it is followed only where that costs nothing to speak of. */
    depth: 2,
    /** A component gets a new peel order once explorations there have retracted each node so many times. */
    wornOut: 4,
    smallGraph: { edges: 10_000, depth: 6 },
  },

  moves: {
    /** Of the steps. Recombination comes last, since a trial without groups leaves it out. */
    percent: {
      add: 19,
      drop: 9,
      trade: 12,
      relay: 20,
      chain: 9,
      dropGroup: 5,
      eject: 13,
      recombine: 13,
    },
    /** A move that is behind by this many times an anchor's price is given up as past repair. */
    mostLoss: { dropGroup: 4, eject: 2 },
    /** Anchors that may follow one another out. A giant cluster would otherwise be taken apart at each try. */
    mostDropped: 16,
    chain: {
      /** In prices of the anchor: what the next partner can be hoped to win back, beyond what was missed. */
      mostDeficit: 1.5,
      /** Until a cluster holds, its anchors gain nothing. What they nearly hold is the only guide. */
      creditForMissed: 0.5,
      /** This share of partners is sought where the opposing cascade began, and the rest where it won. */
      toSource: 0.5,
      mostHops: 500,
    },
    relay: {
      /** In prices of the anchor. A smaller fall is left to a trade, and a larger one is followed only this far. */
      largeFall: 3,
      /** Of the fall: a node from which less follows is no bottleneck. */
      leastShare: 0.15,
      /** A vertex that stops this share of one anchor's fall is preferred by so much for another's. */
      likenessToRemember: 0.5,
      bonusForTwo: 1.5,
      /** A slight preference for those who support many nodes. */
      powerOfArcs: 0.2,
    },
    /** It is the best of this share of the candidates, most of whom take no time to rule out. */
    nearMiss: { share: 0.01, mostDraws: 100, mostEffort: 300 },
    /** Drawn to choose one to recombine. Most groups in a pool are of no use to the set in hand. */
    groupsDrawn: 4,
    /** In nodes supported: enough that the likest vertex is not tried every time. */
    twinNoise: 1.5,
    /** Nodes asked for the anchors that support them. A large fall is sampled, to bound a move's time. */
    mostNodesAsked: 48,
  },

  /** Of all trials but the opening's. */
  manner: {
    /** Few get this far, since most run out of hope after a link or two. */
    longestChain: 12,
    /** Some groups gain much though each anchor is worthless alone, so this share of chains starts at a near miss. */
    fromAnywhere: 0.3,
    /** Vertices drawn to choose one partner. Each costs an exploration. */
    proposals: 8,
    /** The share of a trial by which its aim has come down to the budget. */
    overspentUntil: 0.6,
  },

  /** Temperatures are shares of the price of a typical anchor, so that they suit any scale of gain. */
  annealing: {
    /** Nearly only improvements are accepted. */
    lastTemperature: 0.02,
    /** Cooling and pricing at each step would cost more than most moves. */
    stepsPerAdjustment: 64,
    /** Quick enough to follow an aim that falls by several budgets. */
    priceStep: 0.003,
    /** Anchors too many are counted up to this, so that one large group does not upset the price. */
    mostAnchorsOff: 3,
    /** Over the last part of a trial the spring tightens, so that the walk settles on the budget. */
    settling: { from: 0.85, tension: 30 },
  },

  trials: {
    /** Schedules take turns, since no one suits every graph. The larger a cluster, the more overspending it takes. */
    explore: {
      steps: { least: 2000, perAnchor: 200 },
      schedules: [
        { temperature: 0.25, overspending: 2.5 },
        { temperature: 0.2, overspending: 12 },
        { temperature: 0.3, overspending: 1.5 },
        { temperature: 0.6, overspending: 5 },
        { temperature: 0.15, overspending: 2 },
      ],
    },
    recombine: {
      steps: { least: 4000, perAnchor: 700 },
      schedules: [
        { temperature: 0.2, overspending: 1.6 },
        { temperature: 0.3, overspending: 1 },
        { temperature: 0.12, overspending: 1.2 },
        { temperature: 0.2, overspending: 2.2 },
      ],
    },
    /** Exploring trials for each recombination. */
    exploringPerRecombining: 2,
    /** One exploring trial in so many starts from greedy's list. Its groups seldom fit a list that rests on large cascades. */
    afreshEvery: 7,
    /** The first are this short, for a result at once, and show what a step takes. */
    firstSteps: 4000,
    /** Some seconds, which is also what a pause loses. Only a long list or a large graph comes up against it. */
    mostEffort: 25e6,
    /** About what a step takes in a recombination, as a share of one in an exploring trial. */
    narrowShare: 0.4,
    /** An exploring trial's groups are also taken at this point, while it has some that it cannot afford. */
    harvestAt: 0.4,
    /** Short trials are planned this far ahead, so that no thread waits for a slower one. */
    plannedPerThread: 1.5,
    /** The first price is what the last of this many parts of greedy's list gained for its cost. */
    priceParts: 10,
    /** How far the price may drift from that, either way, before it stops meaning anything. */
    priceRange: 16,
    /** Full updates of merits while a list is ordered. Between them only the leader's is renewed. */
    orderingRefreshes: 8,
  },

  /** Some large cascades hold only with a dozen anchors at once. In their own component alone, those are found far sooner. */
  focus: {
    /** Of a trial whose steps are at least so many times as many. */
    steps: 5000,
    leastTrial: 4,
    /** Anchors to add, or half as many as the list has. */
    anchors: 20,
    schedule: { temperature: 0.5, overspending: 5 },
    /** The component must have this much value left, in prices of those anchors, and a size between these. */
    leastValue: 1.5,
    leastNodes: 200,
    mostNodes: 50_000,
  },

  /** A long list from greedy has many small faults, and hasty trials mend those soonest. */
  opening: {
    /** With fewer, the usual trials are over as quickly. */
    leastAnchors: 300,
    /** Each has a trial for every thread. More would add little. */
    waves: 17,
    explore: {
      steps: { least: 0, perAnchor: 80 },
      schedules: [{ temperature: 0.25, overspending: 1.6 }],
      /** Thorough chains would take most of the effort, for a small part of the gain. */
      manner: { longestChain: 2, fromAnywhere: 0.7, proposals: 3, overspentUntil: 0.9 },
    },
    recombine: {
      steps: { least: 0, perAnchor: 50 },
      schedules: [{ temperature: 0.1, overspending: 1 }],
      manner: { longestChain: 1, fromAnywhere: 0.7, proposals: 0, overspentUntil: 0.9 },
    },
  },

  /** Vertices in the pool. More offer more, and make each recombination slower. */
  pool: { least: 300, perAnchor: 10 },

  restarts: {
    /** Recombinations without a better incumbent, after which a restart promises more. */
    patience: 8,
    /** Bounds the snapshot, and keeps weak lists out of the recombination. */
    eliteSize: 12,
    /** Recombinations of the elite when it gains a member. */
    eliteTrials: 3,
    /** Between those, one recombination in so many offers the pool to the best of the elite. */
    elitesTurn: 3,
    /** How many restarts' ends are kept for the user to see. */
    endsKept: 48,
  },
} as const;
