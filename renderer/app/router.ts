import type { Component } from 'vue'
import { createRouter, createWebHashHistory, type Router } from 'vue-router'
import BackupsPage from '#renderer/features/backups/BackupsPage.vue'
import EditorPage from '#renderer/features/editor/EditorPage.vue'
import ImportPage from '#renderer/features/import/ImportPage.vue'
import NewDayPage from '#renderer/features/new-day/NewDayPage.vue'
import PrintPage from '#renderer/features/print/PrintPage.vue'
import RecordsPage from '#renderer/features/records/RecordsPage.vue'
import ScenariosPage from '#renderer/features/scenarios/ScenariosPage.vue'
import { usePlans } from '#renderer/stores/plans.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { closeRemarks, showError } from '#renderer/ui/notify.ts'

// ECharts is half of the window's code, and only these pages need it.
const StudiesPage = (): Promise<Component> => import('#renderer/features/studies/StudiesPage.vue')
const PlanPage = (): Promise<Component> => import('#renderer/features/plan/PlanPage.vue')

export function createAppRouter(): Router {
  const router = createRouter({
    history: createWebHashHistory(),
    routes: [
      { path: '/', name: 'scenarios', component: ScenariosPage, meta: { section: 'scenarios' } },
      {
        path: '/new-day',
        name: 'newDay',
        component: NewDayPage,
        meta: { section: 'scenarios', needsRecords: true },
      },
      {
        path: '/records/:tab?',
        name: 'records',
        component: RecordsPage,
        meta: { section: 'records', needsRecords: true },
      },
      {
        path: '/import',
        name: 'import',
        component: ImportPage,
        meta: { section: 'records', needsRecords: true },
      },
      { path: '/backups', name: 'backups', component: BackupsPage, meta: { section: 'backups' } },
      { path: '/scenarios/:id(\\d+)/edit', name: 'edit', component: EditorPage },
      { path: '/scenarios/:id(\\d+)/plan', name: 'plan', component: PlanPage },
      { path: '/scenarios/:id(\\d+)/print', name: 'print', component: PrintPage },
      { path: '/scenarios/:id(\\d+)/studies', name: 'studies', component: StudiesPage },
      { path: '/paper', name: 'paper', component: StudiesPage, meta: { section: 'scenarios' } },
      { path: '/:rest(.*)', redirect: '/' },
    ],
  })

  router.beforeEach(async (to, from) => {
    const scenario = useScenario()
    // Edits that cannot be saved keep the user on the page that says so.
    if (!(await scenario.save())) return false
    if (to.meta.needsRecords && !from.meta.needsRecords) await useRecords().load().catch(showError)
    if (!to.params.id) return true
    try {
      if (to.params.id !== from.params.id) await scenario.open(Number(to.params.id))
    } catch (error) {
      showError(error)
      return { name: 'scenarios' }
    }
    if (to.name !== 'edit') await usePlans().load().catch(showError)
    return true
  })
  router.afterEach((to, from) => {
    if (to.path !== from.path) closeRemarks()
  })
  // Loaded while the user is still looking around, so that the first plan does not wait for it.
  requestIdleCallback(() => void PlanPage().catch(() => undefined))
  return router
}
