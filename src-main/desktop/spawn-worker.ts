import { utilityProcess } from 'electron';
import type { WorkerProcess } from '../jobs/workers/protocol';
import { BUNDLED } from './bundled-files';

export function spawnWorker(role: string): WorkerProcess {
  const child = utilityProcess.fork(BUNDLED.jobWorker, [], { serviceName: `Holdfast ${role}` });
  // Electron raises a fatal error, such as a full heap, as 'error' and then as 'exit'. Without a
  // listener the first would be thrown in this process.
  child.on('error', () => {});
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
