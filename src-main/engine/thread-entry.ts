/** A further thread. It does its share of a survey and ends, or runs each trial that it is sent. */
import { parentPort, workerData } from 'node:worker_threads';
import { finish } from './basics/work';
import { surveyPart, type SharedShells } from './gains/survey';
import type { SearchSpace } from './search/search-space';
import { TrialRunner, type TrialPlan } from './search/trial';

/** What a thread is started for. */
type Assignment = { shared: SharedShells } | { space: SearchSpace };

const assignment = workerData as Assignment;
if ('shared' in assignment) {
  parentPort?.postMessage(finish(surveyPart(assignment.shared)));
} else {
  const runner = new TrialRunner(assignment.space);
  parentPort?.on('message', (plan: TrialPlan) => parentPort?.postMessage(finish(runner.run(plan))));
}
