import type { Backup } from '#shared/contract/requests.ts'

const DAY_MS = 86_400_000
/** Up to each age, one backup is kept for each period, both in days. */
const TIERS = [
  { age: 14, period: 1 },
  { age: 90, period: 7 },
  { age: 730, period: 30 },
  { age: Infinity, period: 365 },
]
/** A laptop lies unused between harvests, and its clock may be wrong. */
const ALWAYS_KEPT = 5

/** The backups that can go. Of a period's the oldest stays, so that it goes on to the next tier. */
export function surplusBackups(backups: Backup[], now: Date): Backup[] {
  const oldestFirst = backups.toSorted((a, b) => a.madeAt.localeCompare(b.madeAt))
  const rolling = oldestFirst.filter(({ reason }) => reason === 'latest')
  const periods = new Set<string>()
  const aged = oldestFirst
    .filter(({ reason }) => reason !== 'latest')
    .slice(0, -ALWAYS_KEPT)
    .filter(({ madeAt, reason }) => {
      const day = Date.parse(madeAt) / DAY_MS
      const tier = TIERS.find(({ age }) => now.getTime() / DAY_MS - day < age) ?? TIERS[0]
      if (tier === TIERS[0] || (reason !== 'daily' && tier === TIERS[1])) return false
      const period = `${tier.period} ${Math.floor(day / tier.period)}`
      return periods.has(period) || !periods.add(period)
    })
  return [...rolling.slice(0, -1), ...aged]
}
