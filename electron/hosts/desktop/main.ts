import { join } from 'node:path'
import { app } from 'electron'
import { Log } from '#core/log.ts'
import { defaultDataDir } from '../data-dir.ts'
import { startDesktop } from './application.ts'

const out = join(import.meta.dirname, '..')
const dataDir = defaultDataDir()
const log = new Log(dataDir)

process.on('uncaughtExceptionMonitor', (error) => log.error('Uncaught', error))
process.on('unhandledRejection', (error) => log.error('Unhandled', error))

startDesktop({
  dataDir,
  pagesDir: join(out, 'renderer'),
  preload: join(out, 'preload', 'preload.cjs'),
  job: join(out, 'main', 'job.js'),
  icon: join(out, '..', 'build', 'icon.png'),
  devUrl: app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL,
})
