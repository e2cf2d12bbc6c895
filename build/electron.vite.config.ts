import { join } from 'node:path'
import { defineConfig } from 'electron-vite'
import { rendererConfig } from './renderer.config.ts'
import { LICENSE_LIST } from './scripts/notices.ts'
import { ROOT } from './scripts/root.ts'

const desktop = (file: string): string => join(ROOT, 'electron/hosts/desktop', file)

export default defineConfig({
  main: {
    // fflate's Node entry declares a `require`, which clashes with the one that electron-vite adds.
    resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
    // Only package.json's `dependencies` stay outside the bundle.
    build: {
      license: { fileName: LICENSE_LIST },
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
      license: { fileName: LICENSE_LIST },
      rolldownOptions: { input: { preload: desktop('preload.ts') }, output: { format: 'cjs' } },
    },
  },
  renderer: rendererConfig,
})
