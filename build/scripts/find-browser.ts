import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const ON_PATH = [
  'chromium',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chromium-browser',
]
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']
const ON_MACOS = ['Google Chrome', 'Microsoft Edge', 'Chromium']

function within(folders: (string | undefined)[], files: string[]): string[] {
  return folders.flatMap((folder) => (folder ? files.map((file) => join(folder, file)) : []))
}

/** An installed Chrome, Edge or Chromium, or Playwright's own. `CHROME_PATH` names another. */
export function findBrowser(): string | undefined {
  const { env } = process
  return [
    env.CHROME_PATH ?? '',
    ...within(env.PATH?.split(delimiter) ?? [], ON_PATH),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], ON_WINDOWS),
    ...ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    chromium.executablePath(),
  ].find((path) => existsSync(path))
}

/** Windows and macOS always have one. */
export function hasChineseFont(): boolean {
  if (process.platform !== 'linux') return true
  return Boolean(spawnSync('fc-list', [':lang=zh'], { encoding: 'utf8' }).stdout)
}
