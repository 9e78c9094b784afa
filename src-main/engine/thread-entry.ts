/** A thread of `search`: it runs each trial that it is sent, and answers with the outcome. */
import { parentPort, workerData } from 'node:worker_threads';
import { finish } from './method';
import type { Arena } from './search/arena';
import { TrialRunner, type Plan } from './search/trial';

const runner = new TrialRunner(workerData as Arena);
parentPort?.on('message', (plan: Plan) => parentPort?.postMessage(finish(runner.run(plan))));
