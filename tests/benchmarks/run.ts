// Prints the tables of docs/benchmarks.md. Arguments choose parts: families, "time" or "window".
import { availableParallelism, cpus, totalmem } from 'node:os'
import { benchFamilies, benchOverTime, FAMILIES } from './solvers.ts'
import { benchWindow } from './window.ts'

const asked = process.argv.slice(2)
const wants = (part: string) => !asked.length || asked.includes(part)

const gigabytes = Math.round(totalmem() / 2 ** 30)
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${gigabytes} GB, Node ${process.versions.node}\n`,
)
if (FAMILIES.some(wants)) benchFamilies(FAMILIES.filter(wants))
console.log()
if (wants('time')) benchOverTime()
console.log()
if (wants('window')) await benchWindow()
