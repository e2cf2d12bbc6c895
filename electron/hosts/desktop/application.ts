import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, dialog, protocol } from 'electron'
import { Core } from '#core/core.ts'
import { languageOf, type Language } from '#shared/domain/settings.ts'
import { explain } from '#shared/problems/describe.ts'
import { ProblemError, reasonOf } from '#shared/problems/problem.ts'
import { builtPages } from '../pages.ts'
import { connectWindow } from './ipc.ts'
import { setMenu } from './menu.ts'
import { utilityJobs } from './start-job.ts'
import { askBeforeLosingEdits } from './unsaved-edits.ts'
import { APP_SCHEME, APP_URL, openWindow } from './window.ts'

export interface DesktopPaths {
  dataDir: string
  pagesDir: string
  preload: string
  job: string
  /** The development server, if the window comes from one. */
  devUrl?: string
}

function open(paths: DesktopPaths): void {
  const core = new Core(paths.dataDir, utilityJobs(paths.job))
  const language = (): Language => core.settings.language ?? languageOf(app.getLocale())
  setMenu(language(), core.log.file)
  core.onEvent((event) => {
    if (event.name === 'settings.changed') setMenu(language(), core.log.file)
  })

  protocol.handle(APP_SCHEME, builtPages(paths.pagesDir))
  const pageUrl = paths.devUrl ?? APP_URL
  const window = openWindow(pageUrl, paths.preload, core.log)
  connectWindow(window, pageUrl, core)
  askBeforeLosingEdits(window, language)

  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  app.on('window-all-closed', () => app.quit())
  // Only tidying: every action is on disk when it is answered, since Windows may skip this event.
  app.once('will-quit', (event) => {
    event.preventDefault()
    void core.close().finally(() => app.exit())
  })
}

function refuseToStart(error: unknown): void {
  const language = languageOf(app.getLocale())
  const text =
    error instanceof ProblemError ? explain(error.problems[0], language) : reasonOf(error)
  dialog.showErrorBox('GrainRelay', text)
  app.exit(1)
}

export function startDesktop(paths: DesktopPaths): void {
  // Chromium's caches get a folder of their own, apart from what users would back up.
  const chromiumDir = join(paths.dataDir, 'chromium')
  mkdirSync(chromiumDir, { recursive: true })
  app.setPath('userData', paths.dataDir)
  app.setPath('sessionData', chromiumDir)
  if (!app.requestSingleInstanceLock()) return app.quit()

  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  // Not awaited: in an ES module entry, a top-level await on this never resolves.
  app
    .whenReady()
    .then(() => open(paths))
    .catch(refuseToStart)
}
