import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron';
import type { AppEvent, Bridge } from '../../src-shared/api';
import type { Operations } from '../jobs/operations';
import { CHANNELS } from './channels';
import type { HostOperations } from './host-operations';

declare global {
  interface Window {
    readonly holdfast: Bridge<Operations & HostOperations>;
  }
}

const bridge: Window['holdfast'] = {
  request: (name, request) => ipcRenderer.invoke(CHANNELS.request, name, request),
  // Only a File that came from the system has a path; the page can neither read nor forge it.
  acceptDrop: (file) => ipcRenderer.invoke(CHANNELS.drop, webUtils.getPathForFile(file)),
  subscribe(listener) {
    const relay = (_: IpcRendererEvent, event: AppEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, relay);
    return () => void ipcRenderer.off(CHANNELS.event, relay);
  },
};

contextBridge.exposeInMainWorld('holdfast', bridge);
