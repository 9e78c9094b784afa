/**
 * Every constant that steers the search, with what it is for. One set serves all graphs, and the
 * values are rules of thumb. `npm run bench -- search` shows the gains that they lead to, and how
 * often each move succeeds. A change here changes the anchors that a seed gives.
 */
export const TUNING = {
  space: {
    /** Most moves start from those who would add most to greedy's list: enough for variety. */
    promising: { least: 2000, perAnchor: 2 },
    /** Bounds the kernel's memory. With up to half as many edges, every vertex is a candidate. */
    mostCandidateDegree: 20_000_000,
    /** A third rise seldom matters, so it is followed only where that costs nothing to speak of. */
    depth: 2,
    smallGraph: { edges: 10_000, depth: 6 },
  },

  moves: {
    /** Of the steps. Recombination comes last, since a trial without groups leaves it out. */
    percent: { add: 17, drop: 8, swap: 25, chain: 13, dropGroup: 5, eject: 12, recombine: 20 },
    /** A removal that loses this many times the anchor's price is given up as past repair. */
    mostLoss: { swap: 2.5, dropGroup: 4 },
    chain: {
      /** Each link is found from the last, so a longer chain rarely completes. */
      length: 3,
      /** In prices of the anchor: as much as the next partner can be hoped to win back. */
      mostDeficit: 2.2,
      /** Some pairs gain much though each is worthless alone, so this share starts anywhere. */
      fromAnywhere: 0.3,
    },
    /** Vertices drawn to choose one stand-in or partner. Each costs an exploration. */
    proposals: 8,
    /** Nodes asked for the anchors that support them. A large fall is sampled, to bound a move's time. */
    mostNodesAsked: 48,
  },

  /** Temperatures are shares of the price of a typical anchor, so that they suit any scale of gain. */
  annealing: {
    /** Hot enough to leave greedy's list. */
    freshTemperature: 0.2,
    /** Cool enough to keep most of a good set. They take turns, since no one suits every graph. */
    refiningTemperatures: [0.1, 0.06, 0.14],
    /** Nearly only improvements are accepted. */
    lastTemperature: 0.02,
    /** Cooling and pricing at each step would cost more than most moves. */
    stepsPerAdjustment: 64,
    /** The price moves by this share for each anchor too many: slowly, so that the set keeps up. */
    priceStep: 0.0005,
    /** Counted up to this many, so that one large group does not upset the price. */
    mostAnchorsOff: 3,
    /** Over the last part of a trial the spring tightens, so that the walk settles on the budget. */
    settling: { from: 0.85, tension: 30 },
  },

  trials: {
    /** They start short, for a result at once, and grow to a length that suits the list. */
    steps: { first: 8000, growth: 1.3, least: 4000, perAnchor: 400 },
    /** A few seconds of work. Many short trials, recombined, beat a long one. */
    mostEffort: 25e6,
    /** Planned this far ahead, so that no thread waits for a slower one. */
    plannedPerThread: 2,
    /** The first price is what the last of this many parts of greedy's list gained for its cost. */
    priceParts: 10,
    /** How far the price may drift from that, either way, before it stops meaning anything. */
    priceRange: 16,
    /** Full updates of merits while a list is ordered. Between them only the leader's is renewed. */
    orderingRefreshes: 8,
  },

  restarts: {
    /** Trials without a better incumbent, after which a restart promises more. */
    patience: 8,
    /** The latest results whose groups are offered. Older ones are mostly in the incumbent already. */
    donors: 8,
    /** Bounds the snapshot, and keeps weak lists out of the recombination. */
    eliteSize: 8,
    /** Trials that recombine the elite pool when it gains a member: one for each refining temperature. */
    eliteTrials: 3,
  },
} as const;
