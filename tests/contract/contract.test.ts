import { describe, expect, test, vi } from 'vitest'
import { seasonExample } from '#shared/examples/season-example.ts'
import { machineWork } from '#shared/season/results.ts'
import { SOLVER_NAMES } from '#shared/solver/solver-names.ts'
import { field, largestDay, readCase, smallDay } from '../support/days.ts'
import { overHttp, overIpc } from '../support/hosts.ts'
import { fixture } from '../support/importing.ts'
import { FIRST, june, seasonField, smallSeason } from '../support/seasons.ts'
import { tempDir } from '../support/temp.ts'

vi.mock('electron', () => import('../support/fake-electron.ts'))

const asFile = (document: unknown, encoding: BufferEncoding = 'utf8') => ({
  fileName: '六月.json',
  base64: Buffer.from(JSON.stringify(document), encoding).toString('base64'),
})

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

describe.each([
  ['HTTP', overHttp],
  ['Electron IPC', overIpc],
])('the contract over %s', (_, connect) => {
  async function start(dataDir = tempDir()) {
    const host = await connect(dataDir)
    const call = async (name: string, params = {}) => {
      const result = await host.request(name, params)
      expect(result.problems).toBeUndefined()
      return result.value
    }
    const refusal = async (name: string, params = {}) =>
      (await host.request(name, params)).problems?.[0].code
    const create = async (draft: object) => (await call('scenarios.create', { draft })).id
    const plan = (scenarioId: number, rest = {}) =>
      call('solve.run', { scenarioId, seconds: 0.2, ...rest })
    return { ...host, dataDir, call, refusal, create, plan }
  }

  test('scenarios, plans and settings are there after a restart', async () => {
    const first = await start()
    const draft = smallDay({ name: "Robert'); DROP TABLE scenarios;-- 麦" })
    const id = await first.create(draft)
    const { planIds } = await first.plan(id)
    await first.call('plans.choose', { id: planIds[1] })
    await first.call('settings.update', { units: 'mu' })
    await first.call('settings.update', { centreName: ' 河东农服 ', dispatcherPhone: '0515-8800' })
    await first.close()

    const { call } = await start(first.dataDir)
    expect((await call('scenarios.get', { id })).draft).toEqual(draft)
    expect(await call('scenarios.list')).toMatchObject([
      { name: draft.name, areaHa: 1, plan: { cost: 24, isCurrent: true } },
    ])
    expect((await call('plans.list', { scenarioId: id })).find(({ isChosen }) => isChosen).id).toBe(
      planIds[1],
    )
    expect((await call('plans.get', { id: planIds[1] })).breakdown.trucks[0].cost).toBe(24)
    expect(await call('settings.get')).toEqual({
      units: 'mu',
      centreName: '河东农服',
      dispatcherPhone: '0515-8800',
    })
  })

  test('rename, duplicate, delete and restore', async () => {
    const { plan, call, refusal, create } = await start()
    const id = await create(smallDay())
    await plan(id)
    await call('scenarios.rename', { id, name: 'Monday' })
    const copy = await call('scenarios.duplicate', { id, name: 'Tuesday' })
    expect((await call('scenarios.get', copy)).draft).toEqual(smallDay({ name: 'Tuesday' }))
    await call('scenarios.delete', { id })
    expect(await refusal('scenarios.get', { id })).toBe('notFound')
    await call('scenarios.restore', { id })
    expect(await call('scenarios.list')).toMatchObject([
      { name: 'Tuesday', plan: null },
      { name: 'Monday', isDeleted: false, plan: { isCurrent: true } },
    ])
  })

  test('a draft with a wrong value is kept, but not planned', async () => {
    const { call, refusal, create } = await start()
    const draft = smallDay({ fields: [field('F1', 4, 3, { areaHa: 'about 3' })] })
    const id = await create(draft)
    expect((await call('scenarios.get', { id })).draft).toEqual(draft)
    expect(await refusal('solve.run', { scenarioId: id })).toBe('wrongType')
  })

  test('a save on an old revision is refused', async () => {
    const { call, refusal, create } = await start()
    const stored = await call('scenarios.get', { id: await create(smallDay()) })
    await call('scenarios.save', { ...stored, draft: smallDay({ endMin: 1 }) })
    expect(await refusal('scenarios.save', { ...stored, draft: smallDay({ endMin: 2 }) })).toBe(
      'editConflict',
    )
    expect((await call('scenarios.get', { id: stored.id })).draft.endMin).toBe(1)
  })

  test('a plan keeps its own data when the scenario changes, and is current again after an undo', async () => {
    const { plan, call, create } = await start()
    const id = await create(smallDay())
    const { planIds } = await plan(id)
    const isCurrent = async () => (await call('plans.list', { scenarioId: id }))[0].isCurrent
    await call('scenarios.save', {
      id,
      revision: 1,
      draft: smallDay({ fields: [field('F1', 8, 3)] }),
    })
    expect(await isCurrent()).toBe(false)
    expect((await call('plans.get', { id: planIds[0] })).scenario.fields[0].areaHa).toBe(1)
    await call('scenarios.save', { id, revision: 2, draft: smallDay() })
    expect(await isCurrent()).toBe(true)
  })

  test('the cheapest plan is chosen, planning again adds none, and deleting can be undone', async () => {
    const { plan, call, create } = await start()
    const scenarioId = await create(readCase('paper-1'))
    await plan(scenarioId)
    await plan(scenarioId)
    const list = () => call('plans.list', { scenarioId })
    const [best, second] = (await list()).sort((a, b) => a.totals.cost - b.totals.cost)
    expect(best.isChosen).toBe(true)
    await call('plans.delete', { id: best.id })
    expect((await list()).find(({ isChosen }) => isChosen).id).toBe(second.id)
    await call('plans.restore', { id: best.id })
    expect(await list()).toHaveLength(SOLVER_NAMES.length)
  })

  test('a ledger is opened in another process, and records change all at once or not at all', async () => {
    const { call, refusal, solverPids } = await start()
    const files = [{ name: 'a.xls', base64: fixture('two-row-header.xls').toString('base64') }]
    const { sheets } = await call('import.open', { files })
    expect([solverPids.length, sheets[0].rows.flat().includes('东圩1号')]).toEqual([1, true])
    expect(await refusal('import.open', { files: [{ name: 'a.xlsx', base64: 'UEsDBA==' }] })).toBe(
      'fileDamaged',
    )

    const farm = { kind: 'farms', id: 1, record: { owner: '王' } }
    const owned = (areaHa) => ({ kind: 'fields', id: 2, record: { name: '甲', farmId: 1, areaHa } })
    expect(await refusal('records.apply', { revision: 0, changes: [farm, owned(-1)] })).toBe(
      'notAboveZero',
    )
    expect((await call('records.get')).records.farms).toEqual([])
    await call('records.apply', { revision: 0, changes: [owned(1), farm] })
    expect(await refusal('records.apply', { revision: 0, changes: [] })).toBe('recordsChanged')
    expect(
      await refusal('records.apply', { revision: 1, changes: [{ kind: 'farms', id: 1 }] }),
    ).toBe('farmInUse')
    await call('records.undo', { revision: 1 })
    expect((await call('records.get')).records).toMatchObject({ farms: [], fields: [], nextId: 3 })

    const table = { name: 'a', rows: [['=1']] }
    const file = await call('export.tables', { title: 'a/b', format: 'xlsx', tables: [table] })
    const again = await call('import.open', {
      files: [{ name: file.fileName, base64: file.base64 }],
    })
    expect([file.fileName, again.sheets[0].rows]).toEqual(['a_b.xlsx', table.rows])
  })

  test('a restore stops a running search, and only a listed backup can be named', async () => {
    const { call, refusal, create, plan, events } = await start()
    const { name } = await call('backups.make')
    const running = plan(await create(readCase('day-1')), { seconds: 600 })
    await vi.waitUntil(() => events.some((event) => event.best), 30_000)
    await call('backups.restore', { name })
    expect([(await running).wasStopped, await call('scenarios.list')]).toEqual([true, []])
    expect(await refusal('backups.restore', { name: '../grainrelay.sqlite' })).toBe('notFound')
  })

  test('a plan’s saving is against the skilled dispatcher, and a sturdy plan stays in use', async () => {
    const { plan, call, refusal, create } = await start()
    const scenarioId = await create(readCase('flex-3'))
    await plan(scenarioId, { sturdySpread: 0.15 })
    await plan(scenarioId, { allModes: true })
    const plans = await call('plans.list', { scenarioId })
    const [sturdy, rule] = ['sturdy', 'cheapest'].map((name) =>
      plans.find(({ solver }) => solver === name),
    )
    expect(sturdy.isChosen).toBe(true)
    const saving = await call('savings.ofPlan', { id: sturdy.id })
    expect(saving.onPaper).toBeCloseTo(rule.totals.cost - sturdy.totals.cost)
    expect(saving.low).toBeLessThan(saving.high)
    expect(await refusal('savings.ofPlan', { id: 999 })).toBe('notFound')
  })

  test('each mode gets a plan of its own, which is in use only if the day’s mode allows it', async () => {
    const { plan, call, create, events } = await start()
    const draft = readCase('flex-1')
    const scenarioId = await create({ ...draft, rules: { ...draft.rules, mode: 2 } })
    await plan(scenarioId, { allModes: true, seconds: 0.8 })
    const optimised = async () =>
      (await call('plans.list', { scenarioId }))
        .filter(({ solver }) => solver === 'optimise')
        .sort((a, b) => a.mode - b.mode)
    const plans = await optimised()
    const [one, two, three, four] = plans.map(({ totals }) => totals.cost)
    expect(Math.max(two, three)).toBeLessThanOrEqual(one)
    expect(four).toBeLessThanOrEqual(Math.min(two, three))
    expect(plans.map(({ isCurrent }) => isCurrent)).toEqual([true, true, false, false])
    expect(plans.map(({ isChosen }) => isChosen)).toEqual([false, true, false, false])
    // Events travel apart from answers, and may come later.
    await expect
      .poll(() => events.findLast(({ best }) => best)?.best)
      .toEqual({ mode: 4, cost: four })
    expect((await call('log.read')).tail).not.toContain('ERROR')

    await call('scenarios.save', { id: scenarioId, revision: 1, draft })
    expect((await optimised()).map(({ isCurrent }) => isCurrent)).toEqual([true, true, true, true])
  })

  test('Stop keeps the optimiser’s best plan so far', async () => {
    const { plan, call, create, events } = await start()
    const scenarioId = await create(readCase('day-1'))
    const run = plan(scenarioId, { seconds: 600 })
    // The best rule costs 5,287.
    await expect.poll(() => events.findLast(({ best }) => best)?.best.cost).toBeLessThan(5000)
    await call('solve.stop', { scenarioId })
    expect(await run).toMatchObject({ wasStopped: true })
    expect((await call('scenarios.list'))[0].plan.cost).toBeLessThan(5000)
  })

  test('what is exported imports again unchanged', async () => {
    const { call } = await start()
    const day = { ...readCase('paper-1'), name: undefined }
    const { id } = await call('scenarios.import', asFile(day, 'utf16le'))
    const { fileName, text } = await call('scenarios.export', { id })
    expect(fileName).toBe('六月.json')
    expect(JSON.parse(text)).toEqual({ ...day, name: '六月' })
  })

  test('a bad file stores nothing, unless it can be mended and the user wants to', async () => {
    const { call } = await start()
    const misspelt = { ...asFile(smallDay({ truks: [] })), asDraft: true }
    expect(await call('scenarios.import', misspelt)).toMatchObject({
      imported: false,
      canOpenAsDraft: false,
    })
    const noTrucks = asFile(smallDay({ trucks: [] }))
    expect(await call('scenarios.import', noTrucks)).toMatchObject({
      problems: [{ code: 'emptyList' }],
      canOpenAsDraft: true,
    })
    expect(await call('scenarios.list')).toEqual([])
    expect(await call('scenarios.import', { ...noTrucks, asDraft: true })).toMatchObject({
      imported: true,
    })
  })

  test('every request is validated, and the refusal is logged', async () => {
    const { call, refusal } = await start()
    expect(await refusal('constructor')).toBe('badRequest')
    expect(await refusal('scenarios.get', { id: '1 OR 1' })).toBe('badRequest')
    expect(await refusal('scenarios.create', { draft: { format: 1 } })).toBe('badRequest')
    expect(await refusal('settings.update', { language: 'fr' })).toBe('badRequest')
    expect(await refusal('plans.choose', { id: 9 })).toBe('notFound')
    await call('log.write', { message: 'the chart broke' })
    expect((await call('log.read')).tail).toMatch(
      /Bad request: scenarios\.get\.id[^]*Window: the chart broke/,
    )
  })

  test('the core answers while a solver runs, and Stop ends its process', async () => {
    const { call, refusal, create, events, solverPids } = await start()
    const scenarioId = await create(largestDay())
    const run = call('solve.run', { scenarioId })
    await expect.poll(() => events[0]).toMatchObject({ name: 'solve.progress', scenarioId })
    expect(await call('scenarios.list')).toHaveLength(1)
    expect(await refusal('solve.run', { scenarioId })).toBe('alreadyPlanning')
    await call('solve.stop', { scenarioId })
    expect(await run).toMatchObject({ wasStopped: true })
    await expect.poll(() => solverPids.some(isRunning)).toBe(false)
  })

  test('a usual day has the rules’ plans before its solver has started', async () => {
    const { call, create, events } = await start()
    const scenarioId = await create(smallDay())
    const run = call('solve.run', { scenarioId, seconds: 600 })
    await expect.poll(() => events.length).toBeGreaterThan(0)
    expect(events[0]).toEqual({ name: 'plans.changed', scenarioId })
    await call('solve.stop', { scenarioId })
    expect((await run).planIds.length).toBeGreaterThanOrEqual(SOLVER_NAMES.length - 1)
  })

  test('a solver that dies gives a message, and the next run works', async () => {
    const { plan, call, refusal, create, events, solverPids } = await start()
    const scenarioId = await create(largestDay())
    const run = refusal('solve.run', { scenarioId })
    await expect.poll(() => events.length).toBeGreaterThan(0)
    process.kill(solverPids[0], 'SIGKILL')
    expect(await run).toBe('solverDied')
    expect((await call('log.read')).tail).toMatch(/The solve job died/)
    await call('scenarios.save', { id: scenarioId, revision: 1, draft: smallDay() })
    expect((await plan(scenarioId)).planIds).toHaveLength(SOLVER_NAMES.length)
  })

  test('a season is planned, changed, copied, adopted and closed', async () => {
    const { call, refusal, events } = await start()
    const season = smallSeason([1, 2, 3, 4].map((id) => seasonField(id)))
    const { id } = await call('seasons.create', { season })
    const planned = await call('seasons.plan', { id })
    expect(planned.days).toMatchObject([FIRST, june(2)].map((date) => ({ date, totals: {} })))
    await expect.poll(() => events.at(-1)).toEqual({ name: 'season.progress', id, share: 1 })
    expect(await call('scenarios.list')).toEqual([])
    expect(await refusal('seasons.save', { id, revision: 1, season })).toBe('editConflict')

    const fields = planned.season.fields.map((field) =>
      field.date === FIRST ? { ...field, done: {} } : { ...field, areaHa: 1 },
    )
    const edited = await call('seasons.save', {
      id,
      revision: 2,
      season: { ...planned.season, fields },
    })
    expect(edited.days.map(({ date }) => date)).toEqual([FIRST])
    const { scenarioId } = await call('seasons.openDay', { id, date: june(2) })
    expect(scenarioId).toBe(planned.days[1].scenarioId)

    const copy = await call('seasons.copy', {
      id,
      season: { ...edited.season, rainDates: [june(2)] },
    })
    await call('seasons.plan', { ...copy, fromDate: june(2) })
    await call('seasons.endDay', { id, date: FIRST })
    await call('seasons.adopt', { ...copy, formerName: 'Dry' })
    const closed = await call('seasons.close', { id })
    expect(closed.days).toMatchObject([planned.days[0], { date: june(3), totals: {} }])
    expect(await call('seasons.list')).toMatchObject([
      { name: 'Dry', copyOf: id },
      {
        isClosed: true,
        figures: { areaHa: 4, truckKm: expect.closeTo(planned.days[0].totals.truckKm) },
      },
    ])

    const day = await call('scenarios.get', { id: closed.days[0].scenarioId })
    const [plan] = await call('plans.list', { scenarioId: day.id })
    for (const [name, params] of Object.entries({
      'seasons.save': { id, revision: closed.revision, season },
      'seasons.plan': { id },
      'seasons.adopt': { ...copy, formerName: 'Wet' },
      'scenarios.rename': { id: day.id, name: 'Other' },
      'solve.run': { scenarioId: day.id },
      'plans.delete': { id: plan.id },
    }))
      expect([name, await refusal(name, params)]).toEqual([name, 'seasonClosed'])
    expect((await call('seasons.reopen', { id })).isClosed).toBe(false)
  })

  test('a season follows a day that is re-planned, and never makes it anew', async () => {
    const { call } = await start()
    const fields = [1, 2].map((id) => seasonField(id, { date: FIRST, isPinned: true, farmId: 1 }))
    const { id } = await call('seasons.create', { season: smallSeason(fields) })
    const { scenarioId } = await call('seasons.openDay', { id, date: FIRST })
    const before = await call('scenarios.get', { id: scenarioId })
    const stored = await call('seasons.get', { id })
    const copy = await call('seasons.copy', {
      id,
      season: { ...stored.season, name: 'Copy', endMin: 1200 },
    })
    await call('seasons.plan', copy)
    const added = { kind: 'fieldAdded', name: 'New', owner: 'Ma', areaHa: 0.5, beside: 'F1' }
    const revise = (...events) => call('solve.revise', { scenarioId, nowMin: 60, events })
    const fieldsNow = async () => (await call('seasons.get', { id })).season.fields

    const [original] = await call('plans.list', { scenarioId })
    await revise(added)
    expect(await fieldsNow()).toMatchObject([{}, {}, { name: 'New', date: FIRST }])
    await call('scenarios.save', {
      id: scenarioId,
      revision: before.revision + 1,
      draft: before.draft,
    })
    await call('plans.choose', { id: original.id })
    expect(await fieldsNow()).toEqual(stored.season.fields)

    const { planId } = await revise(
      added,
      ...['F1', 'F2'].map((field) => ({ kind: 'fieldDropped', id: field })),
    )
    const { scenario } = await call('plans.get', { id: planId })
    expect(scenario.fields.map(({ lot }) => lot)).toEqual(['Owner 1', 'Ma'])
    await call('seasons.adopt', { ...copy, formerName: 'Before' })
    const { season, revision, days } = await call('seasons.plan', { id })
    expect(days).toMatchObject([{ scenarioId, isUnderWay: true }])
    expect((await call('plans.list', { scenarioId })).find(({ isChosen }) => isChosen).id).toBe(
      planId,
    )
    const cutHa = scenario.fields[0].areaHa
    expect(season.fields.map(({ plannedHa }) => plannedHa).sort()).toEqual([0, cutHa, undefined])

    for (const field of season.fields.filter(({ plannedHa }) => plannedHa !== 0))
      field.done = { areaHa: field.plannedHa }
    await call('seasons.save', { id, revision, season })
    const ended = await call('seasons.endDay', { id, date: FIRST })
    const harvester = machineWork(ended.season)[0]
    expect(harvester.days).toMatchObject([{ areaHa: expect.closeTo(cutHa + 0.5) }])
    expect(ended.season.fields.filter(({ date }) => date === june(2))).toHaveLength(2)
  })

  test('the desk answers a report, and carries on after its process is killed', async () => {
    const { call, create, plan, solverPids } = await start()
    const scenarioId = await create(smallDay())
    await plan(scenarioId)
    const { scenario } = await call('desk.start', { scenarioId, date: FIRST })
    const driver = { list: 'trucks', machine: scenario.trucks[0].id }
    await call('desk.report', {
      scenarioId,
      report: { kind: 'driver', ...driver, why: 'idle', atMin: 5 },
    })
    const advise = async () => (await call('desk.advise', { scenarioId, nowMin: 6 })).briefing
    expect((await advise()).actions[0]).toMatchObject({ ...driver, isOnLine: true })
    process.kill(solverPids.at(-1), 'SIGKILL')
    expect((await advise()).actions[0]).toMatchObject({ ...driver, isOnLine: true })
  })

  test('a season that is stopped keeps what was settled, and cannot be edited meanwhile', async () => {
    const { call, refusal, events } = await start()
    const season = seasonExample('en', FIRST)
    const { id } = await call('seasons.create', { season })
    const planning = call('seasons.plan', { id })
    await expect.poll(() => events.some(({ share }) => share > 0), { interval: 5 }).toBe(true)
    expect(await refusal('seasons.save', { id, revision: 1, season })).toBe('alreadyPlanning')
    await call('seasons.stop', { id })
    expect((await planning).days[0]).toMatchObject({ date: FIRST, totals: {} })
  })
})
