/** A further thread. It does its share of a survey and ends, or runs each trial that it is sent. */
import { parentPort, workerData } from 'node:worker_threads';
import { surveyPart } from './gains/survey';
import { finish } from './method';
import { TrialRunner, type Plan } from './search/trial';
import type { Assignment } from './threads';

const assignment = workerData as Assignment;
if ('site' in assignment) {
  parentPort?.postMessage(finish(surveyPart(assignment.site)));
} else {
  const runner = new TrialRunner(assignment.arena);
  parentPort?.on('message', (plan: Plan) => parentPort?.postMessage(finish(runner.run(plan))));
}
