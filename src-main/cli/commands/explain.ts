import { someOf } from '../../../src-shared/amounts';
import type { Domino } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { dominoSentence, nameOf, supportOf } from '../../../src-shared/explanations';
import { formatShare } from '../../../src-shared/leaving';
import { assumesLeaving } from '../../../src-shared/plan';
import { ListView } from '../../campaign/insights/list-view';
import { gainsLost } from '../../campaign/insights/risk';
import { vertexOf } from '../../campaign/members/member';
import type { PosedList } from '../../campaign/problem/named-problem';
import { Attribution } from '../../engine/analysis/attribution';
import { toSolution } from '../../engine/cores/scoring';
import { chosenList } from '../chosen-list';
import type { ListFlags } from '../flags';
import { printResult, recordLines, tableLines } from '../terminal/output';

interface ExplainFlags extends ListFlags {
  anchor?: string;
  follower?: string;
}

export default async function explain(fileOrRun: string, flags: ExplainFlags): Promise<void> {
  if (flags.follower !== undefined && flags.anchor === undefined) {
    throw new InputError('--follower gives the chain from one anchor. Name it with --anchor.');
  }
  const list = await chosenList(fileOrRun, flags);
  const attribution = new Attribution(list.problem, list.anchors);
  const view = new ListView(list.problem, attribution);
  if (flags.anchor === undefined) explainList(view, list, attribution, flags);
  else explainAnchor(view.about(flags.anchor), flags.anchor, flags);
}

function explainList(
  view: ListView,
  list: PosedList,
  attribution: Attribution,
  flags: ExplainFlags,
): void {
  const { problem, anchors, answers } = list;
  const losses = gainsLost(problem, attribution);
  const leaves = assumesLeaving(problem.plan);
  const rows = view
    .anchors(toSolution(problem, anchors).curve)
    .map(({ rank, id, label, gainAdded, leaveChance, group, partners, morePartners }, at) => {
      const answer = answers?.get(anchors[at]) ?? null;
      const row = {
        rank,
        id,
        label,
        gainAdded,
        gainLost: losses[at],
        answer,
        group,
        partners,
        morePartners,
      };
      if (!leaves) return row;
      return { ...row, leaveChance, wouldFall: view.about(id).dominoes(id).overview().followers };
    });
  printResult(flags, rows, () =>
    recordLines(
      rows.map((row) => ({
        Rank: row.rank,
        Id: row.id,
        Label: row.label,
        ...('wouldFall' in row
          ? {
              'Chance of leaving': formatShare(row.leaveChance ?? 0),
              'Would fall today': row.wouldFall,
              'Expected gain lost': row.gainLost,
            }
          : { 'Gain added': row.gainAdded, 'Gain lost': row.gainLost }),
        Answer: row.answer,
        Group: row.group,
        Partners: someOf(row.partners, row.partners.length + row.morePartners) || null,
      })),
    ),
  );
}

function explainAnchor(view: ListView, anchor: string, flags: ExplainFlags): void {
  const dominoes = view.dominoes(anchor);
  const overview = dominoes.overview();
  const waves = overview.waves.map((_, at) => dominoes.within(at + 1, at + 1, Infinity).rows);
  const { follower } = flags;
  const chain =
    follower === undefined ? null : dominoes.chainTo(vertexOf(view.network, follower), Infinity);
  if (chain?.length === 0) {
    throw new InputError(`"${follower}" would not fall without "${anchor}". Name one who would.`);
  }
  const sentence = dominoSentence(overview);
  const json = {
    anchor,
    ...(overview.leaveChance !== null && { leaveChance: overview.leaveChance }),
    followers: overview.followers,
    sentence,
    waves: waves.map((wave) => wave.map(dominoJson)),
    partners: overview.partners.map(({ id, label, shared, joinsAt: { wave } }) => {
      return { id, label, shared, wave };
    }),
    chain: chain?.map(dominoJson) ?? null,
  };
  const described = (domino: Domino): string =>
    `${nameOf(domino)} (${supportOf(domino)}${domino.fallsBack ? '' : ', weakened but still a follower'})`;
  printResult(flags, json, () => [
    ...tableLines(
      ['Wave', 'Followers', chain ? 'Link of the chain' : 'Members'],
      (chain?.map((link) => [link]) ?? waves).map((wave, at) => [
        at + 1,
        chain ? null : overview.waves[at].followers,
        someOf(wave.map(described)),
      ]),
    ),
    ...tableLines(
      ['Partner', 'Followers that need both', 'From wave'],
      overview.partners.map((partner) => [nameOf(partner), partner.shared, partner.joinsAt.wave]),
    ),
    sentence,
  ]);
}

function dominoJson({ id, label, has, needs, fallsBack }: Domino): object {
  return { id, label, has, needs, fallsBack };
}
