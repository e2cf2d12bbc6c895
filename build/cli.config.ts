import { basename, dirname, join } from 'node:path'
import type { InlineConfig, Plugin } from 'vite'
import manifest from '../package.json' with { type: 'json' }
import { LICENSE_LIST } from './scripts/notices.ts'
import { ROOT } from './scripts/root.ts'

const ENTRY_URL = /(?<=new URL\(\s*['"])[\w./-]+\.ts(?=['"],\s*import\.meta\.url)/g

/** Builds each source that is started by its URL, as a process or a thread, and points there. */
function entriesByUrl(): Plugin {
  return {
    name: 'entries-by-url',
    enforce: 'pre',
    transform: {
      filter: { id: /\.ts$/, code: 'import.meta.url' },
      handler(code, id): string {
        return code.replace(ENTRY_URL, (source) => {
          const fileName = `${basename(source, '.ts')}.js`
          this.emitFile({ type: 'chunk', id: join(dirname(id), source), fileName })
          return fileName
        })
      },
    },
  }
}

/** The installed command line is a bundle, because Node strips no types inside node_modules. */
export const cliConfig: InlineConfig = {
  root: ROOT,
  configFile: false,
  logLevel: 'warn',
  plugins: [entriesByUrl()],
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/cli',
    license: { fileName: LICENSE_LIST },
    rolldownOptions: {
      input: { grainrelay: join(ROOT, 'electron/hosts/cli/launcher.ts') },
      // In one folder, so that the entries' URLs hold from every chunk.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
}
