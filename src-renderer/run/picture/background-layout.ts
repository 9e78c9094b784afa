import type { Position } from 'cytoscape';
import type { LayoutTask } from './layout';

// Started with the screen, so that it has loaded by the time the first neighborhood arrives.
const worker = new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' });

/** A force layout takes longer than the window may stall, so a worker computes it. */
export function layOutInBackground(task: LayoutTask): Promise<Position[]> {
  return new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    worker.onerror = () => reject(new Error('The picture could not be laid out.'));
    port1.onmessage = ({ data }: MessageEvent<Position[]>) => {
      port1.close();
      resolve(data);
    };
    worker.postMessage(task, [port2]);
  });
}
