import { DayClock } from '#shared/model/clock.ts'
import { labelsOf } from '#shared/model/labels.ts'
import type { Plan } from '#shared/model/plan.ts'
import type { Scenario } from '#shared/model/scenario.ts'
import type { Language } from '#shared/model/settings.ts'
import type { Verdict } from '#shared/checker/check-plan.ts'
import { truckStops } from '#shared/sheets/truck-stops.ts'

export const WORDS = {
  en: {
    solver: 'Method',
    finish: 'Finish',
    wait: 'Harvesters wait',
    truckKm: 'Trucks drive',
    harvesterKm: 'Harvesters drive',
    cost: 'Cost',
    byMachine: 'Cost by machine',
    finishCost: 'Length of the day',
    overtimeCost: 'Overtime',
    visits: 'Order of visits ([ ] means unloading)',
    unused: 'not used',
    valid: 'The plan keeps every rule.',
    broken: 'Broken rules',
    step: 'step',
    row: 'row #',
    fields: 'Fields',
    tickets: 'Tickets',
    notAStart: 'This plan is not valid for this day, so planning starts afresh',
    stopHint: '(Ctrl+C stops and keeps the best)',
    more: 'More problems, not shown',
    serving: 'GrainRelay is running. Stop it with Ctrl+C. Open this address on this computer:',
  },
  zh: {
    solver: '排法',
    finish: '收工',
    wait: '收割机等待',
    truckKm: '运粮车行驶',
    harvesterKm: '收割机转场',
    cost: '费用',
    byMachine: '各机具费用',
    finishCost: '全天用时的损失',
    overtimeCost: '加班',
    visits: '到访顺序（[ ] 为入库卸车）',
    unused: '未使用',
    valid: '方案符合全部规则。',
    broken: '违反的规则',
    step: '步骤',
    row: '第 # 行',
    fields: '地块',
    tickets: '过磅单',
    notAStart: '这个方案不适用于该作业日，将从头计算',
    stopHint: '（按 Ctrl+C 停止并保留最好的方案）',
    more: '其余未显示的问题',
    serving: '运粮调度已启动，按 Ctrl+C 退出。请在本机打开：',
  },
} satisfies Record<Language, Record<string, string>>

/** Writes lines for people. A name's control characters must not steer the terminal. */
export function printLines(lines: string[], stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, ' ')}\n`).join(''))
}

export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document)}\n`)
}

const yuan = (cost: number): string => `¥${cost.toFixed(2)}`

export function costLines(scenario: Scenario, verdict: Verdict, language: Language): string[] {
  const words = WORDS[language]
  const { totals, breakdown } = verdict
  const harvesters = labelsOf(scenario.harvesters)
  const trucks = labelsOf(scenario.trucks)
  const finish = new DayClock(scenario.startsAt).format(totals.finishMin)
  const duration = `${totals.finishMin.toFixed(0)} min`
  return [
    `${words.finish}: ${scenario.startsAt ? `${finish} (${duration})` : duration}`,
    `${words.wait}: ${totals.waitH.toFixed(2)} h`,
    `${words.truckKm}: ${totals.truckKm.toFixed(2)} km`,
    `${words.harvesterKm}: ${totals.harvesterKm.toFixed(2)} km`,
    `${words.cost}: ${yuan(totals.cost)}`,
    '',
    `${words.byMachine}:`,
    ...breakdown.harvesters.map(
      ({ id, cost, waitH, km }) =>
        `  ${harvesters.get(id)}: ${yuan(cost)} (${waitH.toFixed(2)} h, ${km.toFixed(2)} km)`,
    ),
    ...breakdown.trucks.map(
      ({ id, cost, km }) => `  ${trucks.get(id)}: ${yuan(cost)} (${km.toFixed(2)} km)`,
    ),
    ...(['finishCost', 'overtimeCost'] as const)
      .filter((key) => breakdown[key] > 0)
      .map((key) => `  ${words[key]}: ${yuan(breakdown[key])}`),
  ]
}

export function visitLines(scenario: Scenario, plan: Plan, language: Language): string[] {
  const words = WORDS[language]
  const places = labelsOf([...scenario.stations, ...scenario.fields])
  const trucks = labelsOf(scenario.trucks)
  const lines = plan.trucks.map(({ id, steps }) => {
    const visits = truckStops(steps).map(({ kind, place }) =>
      kind === 'tip' ? `[${places.get(place)}]` : places.get(place),
    )
    return `  ${trucks.get(id)}: ${visits.join(' → ') || words.unused}`
  })
  return [`${words.visits}:`, ...lines]
}
