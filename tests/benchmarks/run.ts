// Prints the tables of docs/benchmarks.md. Arguments choose parts: families, "time", "window", "sturdy" or "tasks".
import { availableParallelism, cpus, totalmem } from 'node:os'
import { benchFamilies, benchOverTime, FAMILIES } from './solvers.ts'
import { benchSturdy, benchTasks } from './studies.ts'
import { benchWindow } from './window.ts'

const asked = process.argv.slice(2)
const wants = (part: string) => !asked.length || asked.includes(part)

const gigabytes = Math.round(totalmem() / 2 ** 30)
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${gigabytes} GB, Node ${process.versions.node}`,
)
if (FAMILIES.some(wants)) benchFamilies(FAMILIES.filter(wants))
if (wants('time')) benchOverTime()
if (wants('window')) await benchWindow()
if (wants('sturdy')) await benchSturdy()
if (wants('tasks')) await benchTasks()
