/** Every constant that steers choosing under uncertainty, with what it is for. `npm run bench -- planning` shows the gains. */
export const PLANNING = {
  /** Hubs that are anchored together lift a vertex by several levels, and few nodes are added for it. */
  depth: 4,
  scenarios: {
    /** By default this over the fourth root of the graph's vertices and edges. */
    scale: 2700,
    /** Above this mean degree there are fewer, by its square root. */
    usualDegree: 8,
    /** Departures are stratified, and so measured well by few. If everyone left there would be this share fewer. */
    fewerByLeaving: 0.7,
    least: 16,
    most: 256,
    /** At a low rate more replicates would cost more than they tell. */
    mostReplicates: 16,
    /** What the kernels of all scenarios may take together, with one thread's states on them. */
    mostBytes: 700e6,
  },
  /** Sizes are in candidates for each anchor of the list. */
  shortlist: {
    /** A short list still needs a fair number of rivals. */
    leastAnchors: 24,
    /** With no more than these to choose from, nobody is screened. */
    everyone: 192,
    first: 6,
    newcomers: 3,
    /** Those who came closest to being chosen are weighed again. */
    rivals: 3,
    /** Named in each scenario of a screening. */
    named: 10,
    /** Few scenarios will do, since each pass screens others: a pair for so many of the default number. */
    scenariosPerTwoScreenings: 80,
  },
  greedy: {
    /** Each finds those whom the list of the one before has missed, or has made worth asking. */
    passes: { least: 4, most: 6, anchorsForEach: 15 },
    /** The last pass spends this many budgets, before it drops the anchors that count least. */
    overspending: 1.2,
  },
  search: {
    /** Each round has this many times the scenarios of the last, so that no sample is fitted for long. */
    growth: 1.5,
    /**
     * A resumed round draws its scenarios again, so they stop growing at what takes a few seconds: so many
     * vertices and edges in all their graphs, and so many bytes in all their kernels.
     */
    most: { scenarios: 2048, work: 2e8, bytes: 80e6 },
    /** The fewer, the sooner a bad move is given up, and the less sure a proposal. */
    scenariosPerWalk: 2,
    /** About how far one walk's gain from a move strays from the mean, in prices of an anchor. */
    tolerance: 0.4,
    /** Far cooler than without uncertainty: a sum over scenarios has few deep traps. Trials take turns. */
    temperatures: [0.02, 0.05],
    lastTemperature: 0.005,
    stepsPerAdjustment: 16,
    priceStep: 0.0005,
    /** The price is the merit of the anchor with this share of the list below it. */
    priceRank: 0.05,
    steps: { least: 500, perAnchor: 50 },
    /** Trials on all threads, and then again from their best. Later rounds have more, up to `most`. */
    waves: { first: 2, most: 6 },
    /** Screening leaves out this share of the list, to find stand-ins for its anchors. */
    leftOut: 0.15,
    /** Enough to put a list in order. */
    orderingScenarios: 24,
    /**
     * Groups that gain nothing apart are found by a search without uncertainty. While its list has this
     * share of the expected gain it gets twice the steps each round, up to what a pause may lose. Otherwise it backs off for some rounds.
     */
    nominal: { stepsPerAnchor: 300, mostDoublings: 2, share: 0.85, backoff: 4 },
  },
  renewal: {
    /** Every kernel is looked at within this many rounds: a few times over a whole list, however long. */
    roundsStale: { usual: 64, perCandidate: 0.1 },
    /** Any round can afford this much: a few milliseconds. */
    effortPerRound: 25_000,
    /** A stale gain has mostly fallen, and one that leads by less than this is seldom worth renewing. */
    staleWorth: 0.93,
  },
} as const;
