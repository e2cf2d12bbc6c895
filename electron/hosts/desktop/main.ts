import { join } from 'node:path'
import { app } from 'electron'
import { defaultDataDir } from '../data-dir.ts'
import { startDesktop } from './application.ts'

const out = join(import.meta.dirname, '..')

startDesktop({
  dataDir: defaultDataDir(),
  pagesDir: join(out, 'renderer'),
  preload: join(out, 'preload', 'preload.cjs'),
  solver: join(out, 'main', 'solver.js'),
  devUrl: app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL,
})
