// Stands in for Electron, whose binary may be missing. It follows Electron's documentation: values
// are cloned across IPC, and a utility process is a real process.
import { fork } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { tmpdir } from 'node:os'
import { vi } from 'vitest'

const handlers = new Map()

export const state = { isReady: false, window: undefined, bridge: undefined, solverPids: [] }

export const app = Object.assign(new EventEmitter(), {
  setPath: vi.fn(),
  getPath: () => tmpdir(),
  getLocale: () => 'en-US',
  requestSingleInstanceLock: vi.fn(() => true),
  whenReady: () => Promise.resolve().then(() => (state.isReady = true)),
  quit: vi.fn(),
  exit: vi.fn(),
})

export const protocol = {
  registerSchemesAsPrivileged: vi.fn(() => {
    if (state.isReady) throw new Error('Schemes must be registered before ready')
  }),
  handle: vi.fn(),
}

export const dialog = {
  showSaveDialog: vi.fn(),
  showErrorBox: vi.fn(),
  showMessageBoxSync: vi.fn(),
}
export const shell = { showItemInFolder: vi.fn() }
export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() }
export const contextBridge = { exposeInMainWorld: (_name, api) => (state.bridge = api) }
export const ipcMain = { handle: (channel, handler) => handlers.set(channel, handler) }

export const ipcRenderer = Object.assign(new EventEmitter(), {
  async invoke(channel, ...args) {
    const event = { sender: state.window.webContents, senderFrame: { url: state.window.url } }
    return structuredClone(await handlers.get(channel)(event, ...structuredClone(args)))
  },
})

export class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: vi.fn(),
    isDestroyed: () => false,
    send: (channel, payload) => ipcRenderer.emit(channel, {}, structuredClone(payload)),
    print: vi.fn(),
    printToPDF: vi.fn(),
  })

  constructor(options) {
    super()
    if (!state.isReady) throw new Error('Cannot create a window before ready')
    this.options = options
    state.window = this
  }

  async loadURL(url) {
    this.url = url
  }
}

export const utilityProcess = {
  fork(entry) {
    const child = fork(entry, {
      execArgv: ['--import', new URL('parent-port.ts', import.meta.url).href],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    })
    state.solverPids.push(child.pid)
    return Object.assign(child, { postMessage: (message) => child.send(message, () => {}) })
  },
}

export function reset() {
  Object.assign(state, { isReady: false, window: undefined, solverPids: [] })
  app.removeAllListeners()
  ipcRenderer.removeAllListeners()
  vi.clearAllMocks()
}
