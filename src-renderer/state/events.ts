import type { AppEvent } from '../../src-shared/api';
import { refreshAppState } from './app-state';
import { runMenuCommand } from './menu';
import { navigate } from './navigation';
import { recordProgress, useBacktestProgress, useImportProgress } from './progress';
import { refresh } from './requests';
import { toastError } from './toasts';

async function handle(event: AppEvent): Promise<void> {
  switch (event.type) {
    case 'app-changed':
      return refreshAppState();
    case 'graphs-changed':
      return refresh(
        'graphs.list',
        'runs.',
        'members.',
        'lists.',
        'insights.',
        'later.',
        'launches.',
        'leaving.',
        'consents.',
        'sampling.risk',
      );
    case 'runs-changed':
      return refresh(
        'runs.list',
        'runs.get',
        'insights.betterList',
        'later.backtests',
        'launches.outreach',
        'runs.replacementCost',
      );
    case 'consents-changed':
      return refresh(
        'consents.',
        'runs.check',
        'leaving.watchList',
        'leaving.profile',
        'launches.outreach',
        'later.outcome',
        'runs.replacementCost',
      );
    case 'run-progress':
      return recordProgress(event.progress);
    case 'import-progress':
      return useImportProgress.setState(event, true);
    case 'backtest-progress':
      return useBacktestProgress.setState(event, true);
    case 'show-run':
      return navigate({ kind: 'run', run: event.run });
    case 'menu':
      runMenuCommand(event.command);
  }
}

export function listenToMain(): void {
  window.holdfast.subscribe((event) => void handle(event).catch(toastError));
  refreshAppState().catch(toastError);
}
