import { globSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './root.ts'

/** Where Vite lists the packages that it has put into a bundle. */
export const LICENSE_LIST = 'licenses.json'

const BUNDLES = ['renderer', 'main', 'preload', 'cli']
/** Shipped outside the bundles. The last is compiled into SQLite's binary. */
const UNBUNDLED = ['electron', 'better-sqlite3', 'node-addon-api']
const RULE = `\n\n${'-'.repeat(80)}\n\n`
const PREFACE = `GrainRelay contains the software below. 运粮调度包含以下软件。

SQLite is in the public domain. The desktop packages carry the notices of Chromium and Node.js
in LICENSES.chromium.html.`

interface Dependency {
  name: string
  version: string
  identifier?: string
  text?: string
}

interface Manifest {
  version: string
  license?: string
  author?: string | { name: string }
}

const read = (file: string): string => readFileSync(file, 'utf8').trim()
const folderOf = (name: string): string => join(ROOT, 'node_modules', name)
const manifestOf = (name: string): Manifest =>
  JSON.parse(read(join(folderOf(name), 'package.json'))) as Manifest

function textsIn(name: string, pattern: string): string[] {
  const cwd = folderOf(name)
  return globSync(pattern, { cwd }).map((file) => read(join(cwd, file)))
}

function unbundled(name: string): Dependency {
  const { version, license } = manifestOf(name)
  return { name, version, identifier: license, text: textsIn(name, 'LICENSE*')[0] }
}

function declaration({ name, identifier }: Dependency): string {
  if (!identifier) throw new Error(`${name} states no licence, so it cannot be shipped.`)
  const { author } = manifestOf(name)
  const holder = typeof author === 'object' ? author.name : (author ?? `the authors of ${name}`)
  return `By ${holder}. The package declares the ${identifier} licence and has no licence file.`
}

function section(dependency: Dependency): string {
  const { name, version, identifier, text } = dependency
  return [
    `${name} ${version}${identifier ? ` (${identifier})` : ''}`,
    text ?? declaration(dependency),
    // The Apache licence asks for these too.
    ...textsIn(name, '{NOTICE*,licenses/*}'),
  ].join('\n\n')
}

/** Merges the bundles' lists into one file among the window's pages, which every package has. */
export function writeNotices(): void {
  const lists = BUNDLES.map((bundle) => join(ROOT, 'out', bundle, LICENSE_LIST))
  const bundled = lists.flatMap((list) => JSON.parse(read(list)) as Dependency[])
  const sections = new Set([...bundled, ...UNBUNDLED.map(unbundled)].map(section))
  const parts = [read(join(ROOT, 'LICENSE')), PREFACE, ...[...sections].sort()]
  writeFileSync(join(ROOT, 'out/renderer/notices.txt'), `${parts.join(RULE)}\n`)
  for (const list of lists) rmSync(list)
}
