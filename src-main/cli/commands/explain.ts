import { someOf } from '../../../src-shared/amounts';
import type { Domino } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { dominoSentence, nameOf, supportOf } from '../../../src-shared/explanations';
import { ListView } from '../../campaign/insights/list-view';
import { vertexOf } from '../../campaign/members/member';
import type { PosedList } from '../../campaign/problem/named-problem';
import { Attribution } from '../../engine/analysis/attribution';
import { toSolution } from '../../engine/cores/scoring';
import { chosenList } from '../chosen-list';
import type { ListFlags } from '../flags';
import { printResult, tableLines } from '../terminal/output';

interface ExplainFlags extends ListFlags {
  anchor?: string;
  follower?: string;
}

export default async function explain(fileOrRun: string, flags: ExplainFlags): Promise<void> {
  if (flags.follower !== undefined && flags.anchor === undefined) {
    throw new InputError('--follower gives the chain from one anchor. Name it with --anchor.');
  }
  const list = await chosenList(fileOrRun, flags);
  const view = new ListView(list.problem, new Attribution(list.problem, list.anchors));
  if (flags.anchor === undefined) explainList(view, list, flags);
  else explainAnchor(view, flags.anchor, flags);
}

function explainList(view: ListView, list: PosedList, flags: ExplainFlags): void {
  const { problem, anchors, answers } = list;
  const rows = view
    .anchors(toSolution(problem, anchors).curve)
    .map(({ rank, id, label, gainAdded, gainLost, group, partners }) => {
      const answer = answers?.get(anchors[rank - 1]) ?? null;
      return { rank, id, label, gainAdded, gainLost, answer, group, partners };
    });
  printResult(flags, rows, () =>
    tableLines(
      ['Rank', 'Id', 'Label', 'Gain added', 'Gain lost', 'Answer', 'Group', 'Partners'],
      rows.map(({ partners, ...row }) => [...Object.values(row), someOf(partners) || null]),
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
    followers: overview.followers,
    sentence,
    waves: waves.map((wave) => wave.map(dominoJson)),
    partners: overview.partners.map(({ id, label, shared, joinsAt: { wave } }) => {
      return { id, label, shared, wave };
    }),
    chain: chain?.map(dominoJson) ?? null,
  };
  const described = (domino: Domino): string =>
    `${nameOf(domino)} (${supportOf(domino)}${domino.fallsBack ? '' : ', only slips'})`;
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
