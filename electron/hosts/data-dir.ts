import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** Users' data lives under this name: it must never change. */
const FOLDER = 'GrainRelay'

/** The same folder for every host, and the one that Electron would choose as `userData`. */
export function defaultDataDir(): string {
  const { GRAINRELAY_DATA, APPDATA, XDG_CONFIG_HOME } = process.env
  if (GRAINRELAY_DATA) return resolve(GRAINRELAY_DATA)
  if (process.platform === 'win32') {
    return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), FOLDER)
  }
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', FOLDER)
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), FOLDER)
}
