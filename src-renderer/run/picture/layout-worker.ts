import { layOutTree, type LayoutTask } from './layout';

addEventListener('message', ({ data, ports }: MessageEvent<LayoutTask>) => {
  ports[0].postMessage(layOutTree(data));
});
