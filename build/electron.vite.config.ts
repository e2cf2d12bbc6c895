import { join } from 'node:path'
import { defineConfig } from 'electron-vite'
import { rendererConfig } from './renderer.config.ts'
import { ROOT } from './scripts/root.ts'

const desktop = (file: string): string => join(ROOT, 'electron/hosts/desktop', file)

export default defineConfig({
  main: {
    build: {
      rolldownOptions: {
        input: {
          main: desktop('main.ts'),
          job: desktop('job-process.ts'),
          thread: join(ROOT, 'electron/core/jobs/lane-thread.ts'),
        },
      },
    },
  },
  preload: {
    // A sandboxed preload is one CommonJS file that can load nothing else.
    build: {
      externalizeDeps: false,
      rolldownOptions: { input: { preload: desktop('preload.ts') }, output: { format: 'cjs' } },
    },
  },
  renderer: rendererConfig,
})
