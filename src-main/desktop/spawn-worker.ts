import { constants, setPriority } from 'node:os';
import { utilityProcess } from 'electron';
import type { WorkerProcess } from '../jobs/workers/protocol';
import type { Role } from '../jobs/workers/worker-pool';
import { BUNDLED } from './bundled-files';

export function spawnWorker(role: Role): WorkerProcess {
  const child = utilityProcess.fork(BUNDLED.jobWorker, [], { serviceName: `Holdfast ${role}` });
  // Electron raises a fatal error, such as a full heap, as 'error' and then as 'exit'. Without a
  // listener the first would be thrown in this process.
  child.on('error', () => {});
  if (role === 'run' || role === 'sampling') child.once('spawn', () => giveWay(child.pid));
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.once('exit', listener),
    kill() {
      // Until it has spawned there is no process to end.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
}

/** Such work takes every core that is free, and none that the window or another program needs. */
function giveWay(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The process has ended already, or the app itself runs at a lower priority.
  }
}
