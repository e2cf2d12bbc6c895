import { resolve } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import { startBrowserHost } from '#hosts/browser/server.ts'
import { startChildJob } from '#hosts/browser/start-job.ts'
import { startDesktop } from '#hosts/desktop/application.ts'
import '#hosts/desktop/preload.ts'
import { app, reset, state } from './fake-electron.ts'

/** The browser host on a real port, spoken to over HTTP. */
export async function overHttp(dataDir: string) {
  const solverPids = []
  const startJob = (listener) => {
    const solver = startChildJob(listener)
    solverPids.push(solver.pid)
    return solver
  }
  const host = await startBrowserHost({ dataDir, startJob })
  onTestFinished(() => host.close())
  const { origin, searchParams } = new URL(host.url)
  const headers = { authorization: `Bearer ${searchParams.get('token')}` }

  const events = []
  const stream = await fetch(`${origin}/api/events`, { headers })
  let received = ''
  const write = (text: string) => {
    const blocks = (received + text).split('\n\n')
    received = blocks.pop()
    events.push(
      ...blocks
        .filter((block) => block.startsWith('data:'))
        .map((block) => JSON.parse(block.slice(5))),
    )
  }
  // Closing the host cuts the stream.
  stream.body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write }))
    .catch(() => {})

  async function request(name: string, params: unknown) {
    const response = await fetch(`${origin}/api/${name}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(params),
    })
    return response.json()
  }
  return { request, events, solverPids, close: host.close }
}

export function launchDesktop(dataDir: string, workAreas?: object[]) {
  reset(workAreas)
  startDesktop({
    dataDir,
    pagesDir: resolve('out/renderer'),
    preload: resolve('out/preload/preload.cjs'),
    job: resolve('out/main/job.js'),
    icon: resolve('build/icon.png'),
  })
}

/** The desktop host, through its preload. The calling test must mock `electron`. */
export async function overIpc(dataDir: string, workAreas?: object[]) {
  launchDesktop(dataDir, workAreas)
  await vi.waitUntil(() => state.window, 30_000)
  const events = []
  state.bridge.onEvent((event) => events.push(event))
  async function close() {
    app.emit('will-quit', { preventDefault() {} })
    await vi.waitUntil(() => app.exit.mock.calls.length, 30_000)
  }
  onTestFinished(close)
  return { request: state.bridge.request, events, solverPids: state.solverPids, close }
}
