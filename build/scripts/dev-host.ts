// The browser host, with its pages from Vite. Node restarts it when the core changes.
import { proxy } from 'hono/proxy'
import { startBrowserHost } from '#hosts/browser/server.ts'
import { defaultDataDir } from '#hosts/data-dir.ts'

const [port, vitePort] = process.argv.slice(2).map(Number)

const host = await startBrowserHost({
  dataDir: defaultDataDir(),
  port,
  token: process.env.GRAINRELAY_DEV_TOKEN,
  pages(request: Request): Promise<Response> {
    const url = new URL(request.url)
    url.host = `127.0.0.1:${vitePort}`
    return proxy(url, { headers: { accept: request.headers.get('accept') ?? '*/*' } })
  },
})
console.log(host.url)
