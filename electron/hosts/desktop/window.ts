import { BrowserWindow } from 'electron'
import type { Log } from '#core/log.ts'

export const APP_SCHEME = 'grainrelay'
export const APP_URL = `${APP_SCHEME}://app/`

/** By scheme and host, because Node gives every custom scheme the origin "null". */
export function isOnPage(url: string | undefined, pageUrl: string): boolean {
  const given = URL.parse(url ?? '')
  const own = new URL(pageUrl)
  return given?.protocol === own.protocol && given.host === own.host
}

export function openWindow(pageUrl: string, preload: string, log: Log): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 960,
    minHeight: 560,
    show: false,
    webPreferences: {
      preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // The spelling checker would download dictionaries.
      spellcheck: false,
    },
  })
  const { webContents } = window
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  webContents.on('will-navigate', (event) => {
    if (!isOnPage(event.url, pageUrl)) event.preventDefault()
  })
  webContents.on('render-process-gone', (_event, details) => {
    log.error('The window’s process ended', details)
    if (details.reason === 'crashed' || details.reason === 'oom') webContents.reload()
  })
  window.once('ready-to-show', () => window.show())
  window.loadURL(pageUrl).catch((error: unknown) => log.error('Loading the window', error))
  return window
}
