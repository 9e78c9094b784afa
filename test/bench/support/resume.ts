import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cachePath } from './graph-files';
import { BUDGET } from './options';
import { rounded, seconds } from './report';
import { timeIn } from './whole-process';

const POLL_MILLISECONDS = 2000;

/** Stores a search of one step, and resumes it until more steps are saved. With the command line of any built checkout. */
export async function timeResume(checkout: string, graphFile: string) {
  const folder = mkdtempSync(cachePath('resume-'));
  const workspace = ['--workspace', join(folder, 'w.holdfast')];
  const solve = ['solve', graphFile, '--budget', BUDGET, '--steps', 1, ...workspace];
  const { improvements = [] } = timeIn(checkout, solve).result;
  const resume = [join(checkout, 'out/main/cli.js'), 'resume', '1', '--time', '3600', ...workspace];
  const resumed = spawn(process.execPath, resume, { stdio: 'ignore' });
  try {
    const toNextStep = await seconds(async () => {
      while (timeIn(checkout, ['show', 1, ...workspace]).result.steps <= 1) {
        if (resumed.exitCode !== null) throw new Error('The resumed search has ended.');
        await sleep(POLL_MILLISECONDS);
      }
    });
    return { toGreedysList: rounded(improvements[0].seconds), toNextStep: rounded(toNextStep) };
  } finally {
    if (resumed.kill('SIGKILL')) await once(resumed, 'exit');
    rmSync(folder, { recursive: true });
  }
}
