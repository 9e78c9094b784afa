/** A further thread. It does its share of a survey and ends, or runs the tasks of whatever it is assigned. */
import { parentPort, workerData } from 'node:worker_threads';
import { simulator, type SimulationJob } from './analysis/simulation';
import { serveAsHelper, type HelperData, type TaskRunner } from './basics/threads';
import { finish } from './basics/work';
import { inBatches } from './cores/over-scenarios';
import { activeDays, type ActiveDaysJob } from './forecast/active-days';
import { earlierCores, type EarlierCoresJob } from './forecast/earlier-cores';
import { surveyPart, type SharedShells } from './gains/survey';
import { yardstickMaker, type YardsticksJob } from './methods/yardsticks';
import { kernelMaker, type KernelJob } from './scenario-search/scenario-kernel';
import { scenarioTrialRunner } from './scenario-search/scenario-trial';
import { screener, type ScreeningJob } from './scenario-search/screening';
import type { SearchSpace } from './search/search-space';
import { trialRunner } from './search/trial';

type Assignment =
  | { kind: 'trials'; space: SearchSpace }
  | { kind: 'scenario-trials'; spaces: SearchSpace[] }
  | SimulationJob
  | ScreeningJob
  | KernelJob
  | YardsticksJob
  | ActiveDaysJob
  | EarlierCoresJob;

function runnerFor(assignment: Assignment): TaskRunner<never, unknown> {
  switch (assignment.kind) {
    case 'trials':
      return trialRunner(assignment.space);
    case 'scenario-trials':
      return scenarioTrialRunner(assignment.spaces);
    case 'simulation':
      return inBatches(simulator(assignment));
    case 'screening':
      return inBatches(screener(assignment));
    case 'kernels':
      return inBatches(kernelMaker(assignment));
    case 'yardsticks':
      return yardstickMaker(assignment);
    case 'active-days':
      return activeDays(assignment);
    case 'earlier-cores':
      return earlierCores(assignment);
  }
}

const data = workerData as HelperData | { shared: SharedShells };
if ('shared' in data) parentPort?.postMessage(finish(surveyPart(data.shared)));
else serveAsHelper(data, runnerFor);
