/** A further thread. It does its share of a survey and ends, or runs the tasks of whatever it is assigned. */
import { parentPort, workerData } from 'node:worker_threads';
import { Player, type PlayJob } from './analysis/plays';
import { serveAsHelper, type HelperData } from './basics/helper-thread';
import type { TaskRunner } from './basics/threads';
import { finish } from './basics/work';
import { Screener, type ScreeningJob } from './gains/screening';
import { surveyPart, type SharedShells } from './gains/survey';
import { PlanningTrialRunner } from './search/planning-trial';
import { KernelMaker, type KernelJob } from './search/scenario-kernel';
import type { SearchSpace } from './search/search-space';
import { TrialRunner } from './search/trial';

type Assignment =
  | { kind: 'trials'; space: SearchSpace }
  | { kind: 'planning-trials'; spaces: SearchSpace[] }
  | PlayJob
  | ScreeningJob
  | KernelJob;

function runnerFor(assignment: Assignment): TaskRunner<never, unknown> {
  switch (assignment.kind) {
    case 'trials':
      return new TrialRunner(assignment.space);
    case 'planning-trials':
      return new PlanningTrialRunner(assignment.spaces);
    case 'play':
      return new Player(assignment);
    case 'screening':
      return new Screener(assignment);
    case 'kernels':
      return new KernelMaker(assignment);
  }
}

const data = workerData as HelperData | { shared: SharedShells };
if ('shared' in data) parentPort?.postMessage(finish(surveyPart(data.shared)));
else serveAsHelper(data, runnerFor);
