import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

/** What @electron/fuses looks for in the program: a mark, a version, and eight fuses. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001'

const SYSTEMS = {
  linux: { standIn: 'electron', program: 'grainrelay-desktop', args: ['--linux'] },
  win32: {
    standIn: 'electron.exe',
    program: 'GrainRelay.exe',
    // Both would edit the program, and the stand-in is none.
    args: ['--win', '-c.win.signAndEditExecutable=false', '-c.disableAsarIntegrity=true'],
  },
}

/** Packs the application as `npm run dist` does, around a stand-in for Electron's binary. */
export async function pack(system: keyof typeof SYSTEMS, dir: string) {
  const { standIn, program, args } = SYSTEMS[system]
  const electronDist = join(dir, system)
  mkdirSync(join(electronDist, 'resources'), { recursive: true })
  writeFileSync(join(electronDist, standIn), FUSE_WIRE)
  await promisify(execFile)(process.execPath, [
    'node_modules/electron-builder/cli.js',
    ...['--config', 'build/electron-builder.config.ts', '--dir', '--x64', ...args],
    `-c.electronDist=${electronDist}`,
    `-c.directories.output=${dir}`,
  ]).catch((error) => {
    // electron-builder gives its reasons on standard output.
    throw new Error(error.stdout, { cause: error })
  })
  const folder = join(dir, `${args[0].slice(2)}-unpacked`)
  return { program: join(folder, program), archive: join(folder, 'resources/app.asar') }
}
