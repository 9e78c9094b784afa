import { backtestJson, backtestLines } from '../backtest-view';
import type { WorkspaceFlags } from '../flags';
import { printResult } from '../terminal/output';
import { withWorkspace } from '../with-workspace';
import { withFlags } from '../wording';

export default async function backtests(flags: WorkspaceFlags): Promise<void> {
  const all = await withWorkspace(flags.workspace, (opened) =>
    opened.backtests.list().toReversed(),
  );
  const warningsOf = ({ result }: (typeof all)[number]): string[] => result.warnings.map(withFlags);
  const json = all.map((stored) => {
    const { id, graph, createdAt } = stored;
    return {
      backtest: id,
      graph,
      createdAt,
      warnings: warningsOf(stored),
      rows: backtestJson(stored),
    };
  });
  printResult(flags, json, () =>
    all.length === 0
      ? ['No backtests yet. Store one with `holdfast backtest --workspace`.']
      : all.flatMap((stored) => [
          `Backtest ${stored.id} of graph ${stored.graph}, made on ${stored.createdAt.slice(0, 10)}`,
          ...backtestLines(stored),
          ...warningsOf(stored),
          '',
        ]),
  );
}
