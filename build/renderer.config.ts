import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import type { UserConfig } from 'vite'
import { LICENSE_LIST } from './scripts/notices.ts'
import { ROOT } from './scripts/root.ts'

/** The window's build, which both hosts serve. */
export const rendererConfig: UserConfig = {
  root: join(ROOT, 'renderer'),
  plugins: [vue()],
  define: {
    __VUE_I18N_LEGACY_API__: false,
    __VUE_I18N_FULL_INSTALL__: false,
    __INTLIFY_PROD_DEVTOOLS__: false,
  },
  build: {
    minify: true,
    license: { fileName: LICENSE_LIST },
    // Everything is read from the local disk.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { input: join(ROOT, 'renderer/index.html') },
  },
}
