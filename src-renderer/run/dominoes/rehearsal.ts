/** Code that runs for the first time is several times as slow. This runs the pictures' code once, unseen. */
import { PRINT_PALETTE } from '../../charts/palette';
import { layOutInBackground } from '../picture/background-layout';
import { elementsOf, openFixedCanvas, ruler, stylesheetOf } from './draw';
import { layOutRow } from './layout';

const SIZE = 400;
const NODES = 40;

export async function rehearsePictures(): Promise<void> {
  const tree = Array.from({ length: NODES }, (_, node) => node >> 2);
  const laidOut = layOutInBackground({ tree, fixed: [] });

  const anchor = { id: 'a', label: null, degree: 2, coreness: 1, cells: [] };
  const first = [{ ...anchor, wave: 1, has: 2, needs: 2, fallsBack: true }];
  const waves = Array.from({ length: NODES }, () => ({ followers: 1, slipping: 0 }));
  const dominoes = {
    anchor,
    core: null,
    leaveChance: null,
    first,
    waves,
    partners: [],
    followers: NODES,
    sharedFollowers: 0,
  };
  const row = layOutRow({ dominoes, opened: null, firstLink: undefined }, SIZE, ruler);

  const surface = document.body.appendChild(document.createElement('div'));
  surface.style.cssText = `position: fixed; right: 100%; width: ${SIZE}px; height: ${SIZE}px`;
  const canvas = openFixedCanvas(surface);
  canvas.style(stylesheetOf(PRINT_PALETTE));
  await new Promise((resolve) => setTimeout(resolve));
  canvas.add(elementsOf(row, [], null));
  await canvas.promiseOn('render');
  canvas.destroy();
  surface.remove();
  await laidOut;
}
