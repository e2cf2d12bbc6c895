import type { Plan } from '#shared/model/plan.ts'
import { modeAllows, withMode, type Mode } from '#shared/model/scenario.ts'
import { requireValid } from '#shared/checker/check-plan.ts'
import { morningOf } from '#shared/simulation/day-state.ts'
import { forbiddenStepsIn } from '#shared/simulation/forbidden-steps.ts'
import { planByRule, solve, type Progress } from '#shared/solver/solve.ts'
import { RULES_BEST_FIRST } from '#shared/solver/solver-names.ts'
import type { JobTools, SolveTask } from './protocol.ts'
import { withThreads, type Threads } from './threads.ts'

type Post = JobTools<'solve'>['post']

const PROGRESS_EVERY_MS = 100
/** Of the progress bar. */
const RULES_SHARE = 0.1

async function runRules({ scenario }: SolveTask, post: Post): Promise<Plan[]> {
  const plans: Plan[] = []
  const morning = morningOf(scenario)
  let reportedAt = -Infinity
  for (const [index, solver] of RULES_BEST_FIRST.entries()) {
    const plan = planByRule(morning, solver, (share) => {
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return
      reportedAt = performance.now()
      void post({
        kind: 'progress',
        share: (RULES_SHARE * (index + share)) / RULES_BEST_FIRST.length,
      })
    })
    plans.push(plan)
    // A rule may have no way to finish before a machine leaves. The optimiser can still start from it.
    if (forbiddenStepsIn(morning.day, plan)) continue
    // Waiting lets a large plan out before the next rule blocks this process again.
    await post({ kind: 'plan', solver, mode: 1, plan })
    // The first is shown at once.
    if (index === 0) await post({ kind: 'milestone' })
  }
  return plans
}

async function runOptimiser(
  task: SolveTask,
  rulePlans: Plan[],
  threads: Threads,
  post: Post,
): Promise<void> {
  const { modes, seconds, seed, sturdySpread } = task
  const solver = sturdySpread ? 'sturdy' : 'optimise'
  const known: { mode: Mode; plan: Plan }[] = [...task.earlier]
  for (const [index, mode] of modes.entries()) {
    const morning = morningOf(withMode(task.scenario, mode))
    const plans = known.filter((each) => modeAllows(mode, each.mode)).map((each) => each.plan)
    const budget =
      seconds === undefined
        ? undefined
        : { unit: 'ms' as const, amount: (1000 * seconds) / modes.length }
    let posted: Plan | undefined
    const onProgress = async ({ share, plan }: Progress): Promise<void> => {
      if (plan !== posted && !forbiddenStepsIn(morning.day, plan)) {
        // Stop kills this process, so every better plan is handed over at once.
        await post({ kind: 'plan', solver, mode, plan })
        if (!posted && index > 0) await post({ kind: 'milestone' })
        posted = plan
      }
      const overall = RULES_SHARE + ((1 - RULES_SHARE) * (index + share)) / modes.length
      await post({ kind: 'progress', share: overall, best: { mode, cost: plan.totals.cost } })
    }
    const plan = await solve(
      morning,
      budget,
      { rulePlans, plans, sturdySpread },
      { seed, onProgress, lanesFor: (each) => threads.lanesFor(each) },
    )
    if (plan !== posted) {
      requireValid(morning.day.scenario, plan)
      await post({ kind: 'plan', solver, mode, plan })
    }
    known.push({ mode, plan })
  }
}

/** The rules, then the optimiser in each mode asked for. */
export async function solveJob(
  task: SolveTask,
  { post, threadEntry }: JobTools<'solve'>,
): Promise<null> {
  const rulePlans = await runRules(task, post)
  await post({ kind: 'milestone' })
  await withThreads(threadEntry, (threads) => runOptimiser(task, rulePlans, threads, post))
  return null
}
