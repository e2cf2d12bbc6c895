import { Command } from 'commander'
import { defaultDataDir } from '../data-dir.ts'
import { userPath } from './input.ts'
import { languageOption, numberWhere, type CommonOptions } from './options.ts'
import { printJson, printLines, WORDS } from './output.ts'

interface ServeOptions extends CommonOptions {
  data?: string
  port?: number
  open?: boolean
}

async function run(options: ServeOptions): Promise<void> {
  // Loaded only now, so that the other commands start without SQLite and the server.
  const { startBrowserHost } = await import('../browser/server.ts')
  const dataDir = options.data ? userPath(options.data) : defaultDataDir()
  const host = await startBrowserHost({ dataDir, port: options.port })
  process.on('uncaughtExceptionMonitor', (error) => host.core.log.error('Uncaught', error))
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => void host.close().finally(() => process.exit()))
  }
  if (options.json) printJson({ url: host.url })
  else printLines([WORDS[options.lang].serving, host.url])

  if (!options.open) return
  const { default: open } = await import('open')
  // The address is printed, so a computer with no browser to open loses nothing.
  await open(host.url).catch((error: unknown) => host.core.log.error('Opening the browser', error))
}

export function serveCommand(): Command {
  const isPort = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < 65536
  return new Command('serve')
    .description('run the whole application in a browser, on this computer only')
    .option('--data <dir>', 'where the data lives (default: the desktop application’s folder)')
    .option(
      '--port <n>',
      'the port (default: any free one)',
      numberWhere(isPort, 'Use 0 to 65535.'),
    )
    .option('--open', 'also open the address in the default browser')
    .option('--json', 'print { url }, and nothing else')
    .addOption(languageOption())
    .action(run)
}
