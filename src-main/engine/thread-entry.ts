/** A further thread. It does its share of a survey and ends, or runs each trial that it is sent. */
import { parentPort, workerData } from 'node:worker_threads';
import { finish } from './basics/work';
import { surveyPart, type Site } from './gains/survey';
import type { Arena } from './search/arena';
import { TrialRunner, type Plan } from './search/trial';

/** What a thread is started for. */
type Assignment = { site: Site } | { arena: Arena };

const assignment = workerData as Assignment;
if ('site' in assignment) {
  parentPort?.postMessage(finish(surveyPart(assignment.site)));
} else {
  const runner = new TrialRunner(assignment.arena);
  parentPort?.on('message', (plan: Plan) => parentPort?.postMessage(finish(runner.run(plan))));
}
