import { contextBridge, ipcRenderer } from 'electron'
import type { Host } from '#shared/contract/host.ts'
import type { CoreEvent } from '#shared/contract/requests.ts'
import { CHANNELS } from './channels.ts'

const host: Required<Host> = {
  request: (name, params) => ipcRenderer.invoke(CHANNELS.request, name, params),
  // The page gets the payload only: the IPC event would hand it the sender.
  onEvent: (listener) =>
    void ipcRenderer.on(CHANNELS.event, (_, event: CoreEvent) => listener(event)),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  saveBackup: (name, fileName) => ipcRenderer.invoke(CHANNELS.saveBackup, name, fileName),
  savePdf: (fileName) => ipcRenderer.invoke(CHANNELS.savePdf, fileName),
  print: () => ipcRenderer.invoke(CHANNELS.print),
  revealLog: () => ipcRenderer.invoke(CHANNELS.revealLog),
}

contextBridge.exposeInMainWorld('grainRelayHost', host)
