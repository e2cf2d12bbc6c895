import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DATABASE_FILE } from '#core/storage/database.ts'
import { VERSION } from '#core/version.ts'
import { app, dialog, Menu, protocol, session, shell, state } from '../support/fake-electron.ts'
import { launchDesktop, overIpc } from '../support/hosts.ts'
import { tempDir } from '../support/temp.ts'

vi.mock('electron', () => import('../support/fake-electron.ts'))

function isPrevented(event: string, details = {}) {
  const preventDefault = vi.fn()
  state.window.webContents.emit(event, { ...details, preventDefault })
  return preventDefault.mock.calls.length > 0
}

const menuItems = () => Menu.setApplicationMenu.mock.lastCall[0].flatMap(({ submenu }) => submenu)
const menuItem = (label: string) => menuItems().find((item) => item.label === label)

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
  menuItem('显示日志文件').click()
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

test.each(['win32', 'darwin', 'linux'])('on %s, every menu item is in Chinese', async (name) => {
  const { request } = await overIpc(tempDir())
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue(name)
  onTestFinished(() => platform.mockRestore())
  await request('settings.update', { language: 'zh' })
  const labels = menuItems().flatMap(({ type, label }) => (type === 'separator' ? [] : [label]))
  expect(labels).toEqual(expect.arrayContaining(['关于运粮调度', '退出', '粘贴', '使用手册']))
  expect(labels.filter((label) => !/^\p{Script=Han}+$/u.test(label))).toEqual([])
})

test('the menu keeps its language after a restore', async () => {
  const { request } = await overIpc(tempDir())
  const { value: backup } = await request('backups.make', {})
  await request('settings.update', { language: 'zh' })
  await request('backups.restore', { name: backup.name })
  expect(menuItem('使用手册')).toBeDefined()
})

test('Help opens the manual in the window', async () => {
  await overIpc(tempDir())
  menuItem('Manual').click()
  const location = { hash: '#/' }
  new Function('location', state.window.webContents.executeJavaScript.mock.lastCall[0])(location)
  expect(location.hash).toBe('#/manual')
})

test('About gives the version and leads to the licences, in a window with no bridge', async () => {
  await overIpc(tempDir())
  dialog.showMessageBox.mockResolvedValueOnce({ response: 1 })
  menuItem('About GrainRelay').click()
  expect(dialog.showMessageBox.mock.lastCall[1].message).toBe(`GrainRelay ${VERSION}`)
  const { url, options } = await vi.waitUntil(() => state.children[0], 30_000)
  expect(options.webPreferences.sandbox).toBe(true)
  expect(options.webPreferences.preload).toBeUndefined()
  const response = await protocol.handle.mock.calls[0][1](new Request(url))
  expect(response.headers.get('content-type')).toBe('text/plain; charset=utf-8')
  expect(await response.text()).toContain('Apache ECharts')
})

test('a right click offers what can be done with the text there', async () => {
  await overIpc(tempDir())
  const rolesFor = (place) => {
    Menu.buildFromTemplate.mockClear()
    state.window.webContents.emit('context-menu', {}, place)
    const menu = Menu.buildFromTemplate.mock.results[0]?.value
    return menu?.popup.mock.calls.length ? menu.map(({ role }) => role) : []
  }
  expect(rolesFor({ isEditable: true, selectionText: '' })).toContain('paste')
  expect(rolesFor({ isEditable: false, selectionText: '东圩' })).toEqual(['copy'])
  expect(rolesFor({ isEditable: false, selectionText: '' })).toEqual([])
})

test('the page may write to the clipboard, and nothing else', async () => {
  await overIpc(tempDir())
  const { setPermissionCheckHandler, setPermissionRequestHandler } = session.defaultSession
  const expected = { 'clipboard-sanitized-write': true, 'clipboard-read': false, media: false }
  for (const [permission, isGranted] of Object.entries(expected)) {
    const answer = vi.fn()
    setPermissionRequestHandler.mock.lastCall[0](null, permission, answer)
    expect(answer.mock.calls).toEqual([[isGranted]])
    expect(setPermissionCheckHandler.mock.lastCall[0](null, permission)).toBe(isGranted)
  }
})

const LAPTOP = { x: 0, y: 0, width: 1366, height: 728 }
const MONITOR = { x: 1366, y: 0, width: 1920, height: 1040 }

async function placementOn(dataDir: string, workAreas: object[]) {
  const { close } = await overIpc(dataDir, workAreas)
  await close()
  state.window.emit('ready-to-show')
  const { x, y, width, height } = state.window.options
  return { x, y, width, height, isMaximized: state.window.maximize.mock.calls.length > 0 }
}

test('the window comes back where it was, unless that display is gone', async () => {
  const dataDir = tempDir()
  const bounds = { x: 1500, y: 40, width: 1200, height: 900 }
  await placementOn(dataDir, [LAPTOP, MONITOR])
  state.window.getNormalBounds.mockReturnValue(bounds)
  state.window.emit('close')
  expect(await placementOn(dataDir, [LAPTOP, MONITOR])).toEqual({ ...bounds, isMaximized: false })
  expect(await placementOn(dataDir, [LAPTOP])).toEqual({
    width: 1200,
    height: 728,
    isMaximized: false,
  })

  state.window.getNormalBounds.mockReturnValue(bounds)
  state.window.isMaximized.mockReturnValue(true)
  state.window.emit('session-end')
  expect(await placementOn(dataDir, [LAPTOP, MONITOR])).toEqual({ ...bounds, isMaximized: true })
})

test('with no usable placement, the window fills a laptop but not a monitor', async () => {
  const dataDir = tempDir()
  writeFileSync(join(dataDir, 'window.json'), '{"x":')
  const size = { width: 1366, height: 768 }
  expect(await placementOn(dataDir, [LAPTOP])).toEqual({ ...size, height: 728, isMaximized: true })
  expect(await placementOn(dataDir, [MONITOR])).toEqual({ ...size, isMaximized: false })
})

test('a crashed page is reloaded, but not over and over', async () => {
  await overIpc(tempDir())
  const { webContents, show } = state.window
  for (const reason of ['oom', 'crashed']) {
    webContents.emit('render-process-gone', {}, { reason })
    await new Promise(setImmediate)
    expect(webContents.reload).toHaveBeenCalledOnce()
  }
  expect(show).toHaveBeenCalledOnce()
})

test('a second start raises the window, unless it has just closed', async () => {
  await overIpc(tempDir())
  app.emit('second-instance')
  state.window.isDestroyed.mockReturnValue(true)
  app.emit('second-instance')
  expect(state.window.focus).toHaveBeenCalledOnce()
})

test('a data folder that cannot be made gives a message box', () => {
  const file = join(tempDir(), 'a file')
  writeFileSync(file, '')
  launchDesktop(file)
  expect(dialog.showErrorBox.mock.lastCall[1]).toContain('a file')
  expect(app.exit.mock.calls).toEqual([[1]])
})

test('saving works without Documents, touches no other file, and keeps its folder', async () => {
  await overIpc(tempDir())
  const dir = tempDir()
  writeFileSync(join(dir, '麦.png.part'), 'the user’s own')
  app.getPath.mockImplementationOnce(() => {
    throw new Error("Failed to get 'documents' path")
  })
  dialog.showSaveDialog
    .mockResolvedValueOnce({ canceled: false, filePath: join(dir, '麦.png') })
    .mockResolvedValueOnce({ canceled: true, filePath: '' })
  await state.bridge.saveFile({ fileName: '麦.png', base64: 'AP8=' })
  expect([...readFileSync(join(dir, '麦.png'))]).toEqual([0, 255])
  expect(readdirSync(dir).sort()).toEqual(['麦.png', '麦.png.part'])
  await state.bridge.saveFile({ fileName: 'day.json', text: '{}' })
  expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(join(dir, 'day.json'))
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' })
  await state.bridge.saveFile({ fileName: '麦.png', base64: 'AP8=' })
  expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(join(dir, '麦 (2).png'))
})
