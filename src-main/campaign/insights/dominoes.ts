/** The waves that one anchor holds up, in members' terms. */
import type { Member, Page } from '../../../src-shared/api/common';
import type { Domino, Dominoes, JoiningPartner } from '../../../src-shared/api/insights';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { idOf } from '../../../src-shared/vertex-ids';
import type { Attribution } from '../../engine/analysis/attribution';
import { Waves } from '../../engine/analysis/waves';
import { memberOf } from '../members/member';

/** A picture names no more of a wave than this, and the table of followers has the rest. */
const MOST_NAMED = 60;
/** Of a long chain, the first link is named, and this many after it and at its end. */
const CHAIN_END = 3;

export class DominoView {
  private readonly waves: Waves;

  constructor(
    private readonly network: Network,
    private readonly attribution: Attribution,
    private readonly anchor: Vertex,
  ) {
    this.waves = new Waves(attribution, anchor);
  }

  overview(): Dominoes {
    const { waves, attribution } = this;
    const counts = waves.members.map((wave) => {
      const followers = wave.filter((vertex) => waves.fallsBack(vertex)).length;
      return { followers, slipping: wave.length - followers };
    });
    const followers = waves.members.flat().filter((vertex) => waves.fallsBack(vertex));
    return {
      anchor: this.member(this.anchor),
      core: attribution.problem.campaign.core,
      followers: followers.length,
      sharedFollowers: followers.filter((v) => attribution.anchorsOf(v).length > 1).length,
      waves: counts.slice(0, counts.findLastIndex((wave) => wave.followers > 0) + 1),
      first: followers.length > 0 ? this.within(1, 1).rows : [],
      partners: this.partnersOf(followers),
    };
  }

  /** Wave by wave, and in each those who fall back first. */
  within(from: number, to: number, most = MOST_NAMED): Page<Domino> {
    const { waves } = this;
    const members = waves.members
      .slice(from - 1, to)
      .flatMap((wave) => wave.toSorted((a, b) => +waves.fallsBack(b) - +waves.fallsBack(a)));
    return {
      total: members.length,
      rows: members.slice(0, most).map((vertex) => this.domino(vertex)),
    };
  }

  chainTo(follower: Vertex, end = CHAIN_END): Domino[] {
    return this.waves
      .chainTo(follower)
      .filter((_, index, { length }) => index <= end || index >= length - end)
      .map((link) => this.domino(link));
  }

  /** `followers` are in the order in which they fall. */
  private partnersOf(followers: readonly Vertex[]): JoiningPartner[] {
    const partners = new Map<Vertex, JoiningPartner>();
    for (const follower of followers) {
      for (const other of this.attribution.anchorsOf(follower)) {
        if (other === this.anchor) continue;
        const partner = partners.get(other) ?? {
          ...this.member(other),
          shared: 0,
          joinsAt: { id: idOf(this.network.ids, follower), wave: this.waves.waveOf(follower) },
        };
        partner.shared++;
        partners.set(other, partner);
      }
    }
    return [...partners.values()].sort((a, b) => b.shared - a.shared);
  }

  private domino(vertex: Vertex): Domino {
    const { attribution, waves } = this;
    return {
      ...this.member(vertex),
      wave: waves.waveOf(vertex),
      has: attribution.holdersOf(vertex).length,
      needs: attribution.needOf(vertex),
      fallsBack: waves.fallsBack(vertex),
    };
  }

  private member(vertex: Vertex): Member {
    return memberOf(this.network, this.attribution.problem.coreness, vertex);
  }
}
