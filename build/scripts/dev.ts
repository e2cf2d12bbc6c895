// Runs the application from its sources and reloads on change. Its data is apart from real data.
import { join } from 'node:path'
import { createServer } from 'vite'
import { newToken } from '#hosts/browser/server.ts'
import { rendererConfig } from '../renderer.config.ts'
import { electronBinary } from './electron-binary.ts'
import { ROOT } from './root.ts'
import { electronVite, run } from './run.ts'

// Fixed, so that an open page finds the core again after each restart.
const VITE_PORT = 5183
const HOST_PORT = 5184

async function inBrowser(): Promise<number> {
  const vite = await createServer({
    ...rendererConfig,
    configFile: false,
    cacheDir: join(ROOT, 'node_modules/.vite'),
    server: { host: '127.0.0.1', port: VITE_PORT, strictPort: true, ws: { clientPort: VITE_PORT } },
  })
  await vite.listen()
  const host = ['build/scripts/dev-host.ts', `${HOST_PORT}`, `${VITE_PORT}`]
  const code = await run(process.execPath, ['--watch', '--watch-preserve-output', ...host], {
    GRAINRELAY_DEV_TOKEN: newToken(),
  })
  await vite.close()
  return code
}

process.env.GRAINRELAY_DATA ??= join(ROOT, 'out', 'dev-data')
process.exitCode = (await electronBinary())
  ? await electronVite('dev', '--watch')
  : await inBrowser()
