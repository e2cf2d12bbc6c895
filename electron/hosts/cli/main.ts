import { enableCompileCache } from 'node:module'

// Before anything else loads: it saves stripping the sources' types again at every start.
enableCompileCache()
await import('./program.ts')
