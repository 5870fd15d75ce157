import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron';
import { CALLS_FLAG, callChannel, eventChannel, LISTENING_CHANNEL } from './channels';

const flag = process.argv.find((argument) => argument.startsWith(CALLS_FLAG));
const names = flag?.slice(CALLS_FLAG.length).split(',') ?? [];

contextBridge.exposeInMainWorld('ferrydeck', {
  ...Object.fromEntries(
    names.map((name) => [name, (...args: unknown[]) => ipcRenderer.invoke(callChannel(name), ...args)]),
  ),
  on(name: string, listener: (payload: unknown) => void): () => void {
    const forward = (_event: IpcRendererEvent, payload: unknown): void => listener(payload);
    ipcRenderer.on(eventChannel(name), forward);
    ipcRenderer.send(LISTENING_CHANNEL, name);
    return () => {
      ipcRenderer.off(eventChannel(name), forward);
    };
  },
});
