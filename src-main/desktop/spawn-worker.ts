import { constants, setPriority } from 'node:os';
import { createInterface } from 'node:readline';
import { utilityProcess } from 'electron';
import { OUT_OF_MEMORY, type Failure, type WorkerProcess, type WorkerRole } from '../jobs/link';
import { BUNDLED } from './bundled-files';

const FATAL = 'FATAL ERROR: ';

export function spawnWorker(role: WorkerRole): WorkerProcess {
  const child = utilityProcess.fork(BUNDLED.jobWorker, [], {
    serviceName: `Holdfast ${role}`,
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  if (role === 'run' || role === 'sampling') child.once('spawn', () => giveWay(child.pid));
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onFatal(listener) {
      const die = (words: string): void => listener(fatalFailure(words));
      // Electron raises some as 'error', of whose report only the event is read: the rest has the
      // user's environment in it.
      child.on('error', (_type, location, report) =>
        die(`${location} ${/"event": ?"([^"]*)"/.exec(report)?.[1] ?? ''}`.trim()),
      );
      // Others Node only prints.
      if (!child.stderr) return;
      createInterface(child.stderr).on('line', (line) => {
        console.error(line);
        if (line.startsWith(FATAL)) die(line.slice(FATAL.length));
      });
    },
    onExit: (listener) => void child.once('exit', listener),
    kill() {
      // Until it has spawned there is no process to end.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
}

/** The words are the runtime's own, so the log may have them as the error's code. */
function fatalFailure(words: string): Failure {
  const isMemory = /out of memory|\bOOM|allocation failed|heap limit/i.test(words);
  const message = isMemory ? OUT_OF_MEMORY : words;
  return { mendable: isMemory, name: 'FatalError', code: words, message };
}

/** Such work takes every core that is free, and none that the window or another program needs. */
function giveWay(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The process has ended already, or the app itself runs at a lower priority.
  }
}
