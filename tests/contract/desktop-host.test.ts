import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, test, vi } from 'vitest'
import { DATABASE_FILE } from '#core/storage/database.ts'
import { app, dialog, Menu, protocol, shell, state } from '../support/fake-electron.ts'
import { launchDesktop, overIpc } from '../support/hosts.ts'
import { tempDir } from '../support/temp.ts'

vi.mock('electron', () => import('../support/fake-electron.ts'))

function isPrevented(event: string, details = {}) {
  const preventDefault = vi.fn()
  state.window.webContents.emit(event, { ...details, preventDefault })
  return preventDefault.mock.calls.length > 0
}

test('the window is sandboxed, comes from its own scheme and goes nowhere else', async () => {
  await overIpc(tempDir())
  const { options, url, webContents } = state.window
  expect(options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  })
  expect(readFileSync(options.webPreferences.preload, 'utf8').match(/require\([^)]*\)/g)).toEqual([
    'require("electron")',
  ])
  const [scheme, serve] = protocol.handle.mock.calls[0]
  expect(url).toBe(`${scheme}://app/`)
  expect(await (await serve(new Request(url))).text()).toContain('<div id="app">')
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' })
  expect(isPrevented('will-navigate', { url: 'file:///dropped.json' })).toBe(true)
  expect(isPrevented('will-navigate', { url })).toBe(false)
})

test('a request from another page is refused', async () => {
  const { request } = await overIpc(tempDir())
  state.window.url = 'other://app/'
  expect(await request('scenarios.list', {})).toMatchObject({ ok: false })
})

test('a second instance quits without opening the database', async () => {
  const dataDir = tempDir()
  app.requestSingleInstanceLock.mockReturnValueOnce(false)
  launchDesktop(dataDir)
  await new Promise(setImmediate)
  expect(app.quit).toHaveBeenCalled()
  expect(existsSync(join(dataDir, DATABASE_FILE))).toBe(false)
})

test('data that cannot be opened gives a message box', async () => {
  const dataDir = tempDir()
  new Sqlite(join(dataDir, DATABASE_FILE))
    .exec('CREATE TABLE a (b); PRAGMA user_version = 999')
    .close()
  launchDesktop(dataDir)
  await expect.poll(() => app.exit.mock.calls).toEqual([[1]])
  expect(dialog.showErrorBox.mock.calls[0][1]).toContain(DATABASE_FILE)
})

test('the menu follows the language and finds the log', async () => {
  const { request } = await overIpc(tempDir())
  await request('settings.update', { language: 'zh' })
  const [item] = Menu.setApplicationMenu.mock.lastCall[0].at(-1).submenu
  expect(item.label).toBe('显示日志文件')
  item.click()
  expect(readFileSync(shell.showItemInFolder.mock.lastCall[0], 'utf8')).toContain('GrainRelay')
})

test('a PDF is saved on A4; cancelling is no error; a failed write is one', async () => {
  const dir = tempDir()
  await overIpc(dir)
  const { printToPDF } = state.window.webContents
  printToPDF.mockResolvedValue(Buffer.from('%PDF'))
  const saveTo = (filePath: string) => {
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: !filePath, filePath })
    return state.bridge.savePdf('day.pdf')
  }
  expect(await saveTo(join(dir, 'day.pdf'))).toEqual({ ok: true, value: true })
  expect(readFileSync(join(dir, 'day.pdf'), 'utf8')).toBe('%PDF')
  expect(printToPDF).toHaveBeenCalledWith({
    pageSize: 'A4',
    preferCSSPageSize: true,
    printBackground: true,
  })
  expect(await saveTo('')).toEqual({ ok: true, value: false })
  expect(await saveTo(join(dir, 'none', 'day.pdf'))).toMatchObject({
    problems: [{ code: 'fileUnwritable' }],
  })
})

test('a cancelled print is no error, a failed one is', async () => {
  await overIpc(tempDir())
  const printWith = (reason: string) => {
    state.window.webContents.print.mockImplementationOnce((_options, done) => done(false, reason))
    return state.bridge.print()
  }
  expect(await printWith('Print job canceled')).toEqual({ ok: true, value: false })
  expect(await printWith('Print job failed')).toMatchObject({ problems: [{ code: 'printFailed' }] })
})

test('closing with an unsaved edit asks first', async () => {
  await overIpc(tempDir())
  dialog.showMessageBoxSync.mockReturnValueOnce(0).mockReturnValueOnce(1)
  expect([isPrevented('will-prevent-unload'), isPrevented('will-prevent-unload')]).toEqual([
    false,
    true,
  ])
})
