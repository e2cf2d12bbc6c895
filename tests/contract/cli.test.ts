import { spawnSync } from 'node:child_process'
import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { harvester, smallDay } from '../support/days.ts'
import { tempDir } from '../support/temp.ts'

const BRIEFLY = ['--iterations', '500']

function cli(...args: string[]) {
  const env = { ...process.env, LC_ALL: 'en_US.UTF-8' }
  return spawnSync(process.execPath, ['electron/hosts/cli/main.ts', ...args], {
    encoding: 'utf8',
    env,
    maxBuffer: 2 ** 28,
  })
}

function fileOf(content: unknown, name = 'day.json') {
  const file = join(tempDir(), name)
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content))
  return file
}

test('solve --json prints one whole plan, however large, and check accepts it', () => {
  const day = 'tests/fixtures/cases/county-1.json'
  const solved = cli('solve', day, '--solver', 'paper-a', '--seconds', '1', '--seed', '1', '--json')
  expect(JSON.parse(solved.stdout).totals.cost).toBeCloseTo(179129.09, 1)
  const checked = cli('check', day, fileOf(solved.stdout), '--json')
  expect(checked.status).toBe(0)
  expect(JSON.parse(checked.stdout).violations).toEqual([])
})

test('without --json they print for people, in their language', () => {
  const day = fileOf(smallDay({ startsAt: '2026-06-12T09:00' }))
  expect(cli('solve', day, ...BRIEFLY).stdout).toMatch(
    /Finish: 09:55[^]*Cost: ¥24\.00[^]*T1: F1 → F1 → \[S1\]/,
  )
  expect(cli('solve', day, ...BRIEFLY, '--lang', 'zh').stdout).toContain('费用: ¥24.00')
})

test('check exits 1 and names the rule; --mode changes what is allowed', () => {
  const plan = fileOf(
    cli('solve', fileOf(smallDay()), '--solver', 'nearest', '--json').stdout,
    'plan.json',
  )
  const roomier = fileOf(smallDay({ harvesters: [harvester('H1', ['F1'], { tankT: 3 })] }))
  const { status, stdout } = cli('check', roomier, plan, '--json')
  expect(status).toBe(1)
  expect(JSON.parse(stdout).violations).toEqual([
    { rule: 'tank-not-full', machine: 'H1', step: 1, message: expect.stringContaining('2 of 3 t') },
  ])
  expect(cli('check', roomier, plan).stdout).toContain('tank-not-full (H1, step 1)')
  expect(cli('check', roomier, plan, '--mode', '3').status).toBe(0)
})

test('the optimiser is the default, repeats itself, and never ends worse than --from', () => {
  const day = 'tests/fixtures/cases/short-1.json'
  const costOf = ({ stdout }) => JSON.parse(stdout).totals.cost
  const first = cli('solve', day, '--iterations', '200000', '--json')
  expect(costOf(first)).toBeLessThan(633)
  expect(cli('solve', day, '--iterations', '200000', '--threads', '1', '--json').stdout).toBe(
    first.stdout,
  )
  const from = ['--from', fileOf(first.stdout, 'plan.json'), '--json']
  expect(costOf(cli('solve', day, '--iterations', '10', ...from))).toBeLessThanOrEqual(
    costOf(first) + 1e-9,
  )
  expect(costOf(cli('solve', day, '--solver', 'paper-b', ...from))).toBeCloseTo(costOf(first))

  const elsewhere = cli('solve', fileOf(smallDay()), '--iterations', '10', ...from)
  expect(elsewhere.stderr).toMatch(/plan\.json: This plan is not valid for this day/)
  expect(costOf(elsewhere)).toBe(24)
})

function hugeFile() {
  const file = fileOf('')
  truncateSync(file, 60 * 1024 * 1024)
  return file
}

test.each([
  ['a missing file', () => ['solve', 'nowhere.json'], /^nowhere\.json: The file cannot be read/],
  ['a folder', () => ['solve', 'tests'], /^tests: The file cannot be read/],
  ['broken JSON', () => ['solve', fileOf('{"format" 1}')], /day\.json: .*line 1, column 11/],
  [
    'a bad value',
    () => ['solve', fileOf(smallDay({ trucks: [] }))],
    /day\.json: trucks: There are no trucks/,
  ],
  ['a huge file', () => ['solve', hugeFile()], /60 MB and the limit is 50 MB/],
  [
    'a bad plan',
    () => ['check', fileOf(smallDay()), fileOf({ format: 1 }, 'plan.json')],
    /plan\.json: harvesters: /,
  ],
  [
    'an unknown solver',
    () => ['solve', 'x', '--solver', 'best'],
    /optimise, nearest, paper-a, paper-b/,
  ],
  ['a bad mode', () => ['solve', 'x', '--mode', '7'], /Use 1, 2, 3 or 4/],
  ['a bad time limit', () => ['solve', 'x', '--seconds', 'soon'], /above zero/],
  ['a bad port', () => ['serve', '--port', '70000'], /0 to 65535/],
  ['an unknown command', () => ['plan'], /unknown command/],
])('%s exits 2 with a message, and no output or stack trace', (_, args, expected) => {
  const { status, stdout, stderr } = cli(...args(), '--json')
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toMatch(expected)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test.each(['solve', 'check', 'serve'])('%s has help', (command) => {
  expect(cli('--help').stdout).toContain(command)
  expect(cli(command, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--json'),
  })
})

test('import prints a ledger’s fields, and asks for a unit that the file does not name', () => {
  const file = 'tests/fixtures/files/no-unit.csv'
  const refused = cli('import', file, '--json')
  expect([refused.status, refused.stdout]).toEqual([2, ''])
  expect(refused.stderr).toMatch(/no-unit.csv: area: .* unit .*--area-unit/)
  const { fields, warnings } = JSON.parse(cli('import', file, '--area-unit', 'mu', '--json').stdout)
  expect([fields[0], warnings]).toEqual([{ name: '东圩1号', areaHa: 0.42 }, []])

  const ledger = fileOf('Field,Area (ha)\nA,2\nB,lots', 'a.csv')
  expect(JSON.parse(cli('import', ledger, '--area-unit', 'mu', '--json').stdout)).toEqual({
    fields: [{ name: 'A', areaHa: 2 }],
    warnings: [expect.stringContaining('row 3, Area (ha): “lots”')],
  })
})

test('import names the option that settles a conflict, and marks assumed figures', () => {
  const file = fileOf(
    '户主,水田(大亩),旱地(大亩)\n刘春,4,1\n王大,1,6\n\n机主,机型\n李二,4LZ-6',
    'a.csv',
  )
  const refused = cli('import', file, '--json')
  expect(refused.status).toBe(2)
  expect(refused.stderr).toMatch(/--column "水田\(大亩\)=area"[^]*--area-unit 1000m2/)
  const answers = ['--column', '旱地=area', '--area-unit', '1000m2', '--json']
  expect(JSON.parse(cli('import', file, ...answers).stdout)).toMatchObject({
    fields: [{ areaHa: 0.1 }, { areaHa: 0.6 }],
    harvesters: [{ preset: 'small-crawler', isAssumed: true }],
  })
})

test('sweep prints a point for each value in the order given, and refuses a bad range', () => {
  const day = fileOf(smallDay())
  const { points } = JSON.parse(
    cli('sweep', day, '--vary', 'kmCost=4,1', '--seconds', '0.05', '--json').stdout,
  )
  expect(points).toMatchObject([
    { value: 4, totals: { cost: 24 } },
    { value: 1, totals: { cost: 6 } },
  ])
  for (const [vary, reason] of [
    ['trucks=6..1', /reversed/],
    ['trucks=', /no values/],
    ['lorries=1', /trucks/],
  ]) {
    expect(cli('sweep', day, '--vary', vary)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(reason),
    })
  }
})

test('stress compares a valid plan with both dispatchers, and refuses another day’s', () => {
  const day = fileOf(smallDay())
  const plan = fileOf(cli('solve', day, '--sturdy', '--iterations', '500', '--json').stdout)
  const spread = { meanCost: 24, p90Cost: 24, p90FinishMin: expect.any(Number) }
  expect(JSON.parse(cli('stress', day, plan, '--runs', '20', '--json').stdout)).toMatchObject({
    plan: spread,
    nearest: spread,
    cheapest: spread,
    saving: { mean: 0, onPaper: 0 },
  })
  expect(cli('stress', day, plan, '--runs', '20').stdout).toContain('No saving can be expected.')
  expect(cli('stress', 'tests/fixtures/cases/paper-1.json', plan)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not valid'),
  })
})
