import { chains } from './chains';
import { json } from './cli';
import { scratch } from './scratch';

/** A network whose best anchors are a5, b4, c3 and d2, in that order, and a workspace for it. */
export function campaignFiles() {
  const files = scratch();
  const ties = chains({ a: 5, b: 4, c: 3, d: 2 }).join('\n');
  const network = files.write('network.csv', ties);
  const workspace = files.path('w.holdfast');
  const stored = ['--workspace', workspace];
  let lists = 0;
  const list = (...ids: string[]) => files.write(`list-${++lists}.txt`, ids.join('\n'));
  return {
    ...files,
    ties,
    network,
    workspace,
    stored,
    list,
    /** For two anchors. */
    solve: (...flags: (string | number)[]) =>
      json('solve', network, '--budget', 2, ...stored, ...flags),
    answer: (run: number, reply: string, ...ids: string[]) =>
      json('answer', run, ...stored, `--${reply}`, list(...ids)),
  };
}
