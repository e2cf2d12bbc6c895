import { globSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

/** The longest files start first, so that no core is left idle while one of them runs on alone. */
class BrowserTestsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const order = ['/e2e/every-screen', '/e2e/', '/contract/', '/package/', '/']
    const rankOf = ({ moduleId }: TestSpecification): number =>
      order.findIndex((part) => moduleId.includes(part))
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b))
  }
}

/** These replace a module, a global or the clock, which must not reach the next file. */
const MOCKING_FILES = globSync('tests/**/*.test.ts')
  .filter((file) =>
    /\bvi\.(mock|spyOn|stubGlobal|useFakeTimers)\(/.test(readFileSync(file, 'utf8')),
  )
  .map((file) => file.replaceAll('\\', '/'))

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'plain',
          include: ['tests/**/*.test.ts'],
          exclude: MOCKING_FILES,
          // Node loads the sources itself, once for each worker. Through Vite they run slower.
          isolate: false,
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING_FILES } },
    ],
    unstubEnvs: true,
    tags: [
      { name: 'slow', description: 'Takes over a second, so `npm run test:unit` leaves it out.' },
    ],
    setupFiles: ['tests/support/setup.ts'],
    sequence: { sequencer: BrowserTestsFirst },
    // One more than there are cores, since browser tests spend much of their time waiting.
    maxWorkers: availableParallelism() + 1,
    // Tests start many processes from TypeScript sources. This halves the start of each.
    env: { NODE_COMPILE_CACHE: resolve('node_modules/.cache/node') },
    // Only a guard against hanging: speed is measured in the benchmarks.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
