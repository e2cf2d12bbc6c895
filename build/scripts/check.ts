// Runs the checks side by side, since each keeps only one core busy.
import { run } from './run.ts'

const CHECKS = ['check:types', 'check:lint', 'check:format', 'check:imports']

const npm = process.env.npm_execpath ?? ''
const codes = await Promise.all(
  CHECKS.map((name) => run(process.execPath, [npm, 'run', '-s', name])),
)
process.exitCode = codes.find((code) => code !== 0) ?? 0
