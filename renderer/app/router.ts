import type { Component } from 'vue'
import { createRouter, createWebHashHistory, type RouteLocationRaw, type Router } from 'vue-router'
import { call } from '#renderer/api/host.ts'
import BackupsPage from '#renderer/features/backups/BackupsPage.vue'
import EditorPage from '#renderer/features/editor/EditorPage.vue'
import HomePage from '#renderer/features/home/HomePage.vue'
import ImportPage from '#renderer/features/import/ImportPage.vue'
import NewDayPage from '#renderer/features/new-day/NewDayPage.vue'
import PrintPage from '#renderer/features/print/PrintPage.vue'
import RecordsPage from '#renderer/features/records/RecordsPage.vue'
import ScenariosPage from '#renderer/features/scenarios/ScenariosPage.vue'
import PickPage from '#renderer/features/seasons/PickPage.vue'
import SeasonPage from '#renderer/features/seasons/SeasonPage.vue'
import SeasonsPage from '#renderer/features/seasons/SeasonsPage.vue'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { useRoadMap } from '#renderer/stores/road-map.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { useSeason } from '#renderer/stores/season.ts'
import { closeRemarks, notify, showError } from '#renderer/ui/notify.ts'
import { makeSeasonDaySturdy } from './season-day.ts'

// Loaded when needed: ECharts alone is half of the window's code.
const StudiesPage = (): Promise<Component> => import('#renderer/features/studies/StudiesPage.vue')
const PlanPage = (): Promise<Component> => import('#renderer/features/plan/PlanPage.vue')
const RoadsPage = (): Promise<Component> => import('#renderer/features/roads/RoadsPage.vue')
const DeskPage = (): Promise<Component> => import('#renderer/features/desk/DeskPage.vue')
const PracticePage = (): Promise<Component> => import('#renderer/features/desk/PracticePage.vue')
const ManualPage = (): Promise<Component> => import('#renderer/features/manual/ManualPage.vue')

/** Accounts are kept by season: those of the latest, an open one first. */
async function latestAccounts(): Promise<RouteLocationRaw> {
  const season = (await call('seasons.list', {}))
    .filter(({ isDeleted, copyOf }) => !isDeleted && !copyOf)
    .sort(
      (a, b) => Number(a.isClosed) - Number(b.isClosed) || b.firstDate.localeCompare(a.firstDate),
    )
    .at(0)
  return season
    ? { name: 'season', params: { seasonId: season.id, tab: 'accounts' } }
    : { name: 'seasons' }
}

export function createAppRouter(): Router {
  const router = createRouter({
    history: createWebHashHistory(),
    routes: [
      { path: '/', name: 'home', component: HomePage, meta: { section: 'home' } },
      { path: '/accounts', name: 'accounts', component: SeasonsPage, beforeEnter: latestAccounts },
      {
        path: '/scenarios',
        name: 'scenarios',
        component: ScenariosPage,
        meta: { section: 'scenarios' },
      },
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
      {
        path: '/roads',
        name: 'roadEditor',
        component: RoadsPage,
        meta: { section: 'roadEditor', needsRecords: true },
      },
      { path: '/seasons', name: 'seasons', component: SeasonsPage, meta: { section: 'seasons' } },
      {
        path: '/seasons/new',
        name: 'newSeason',
        component: PickPage,
        meta: { section: 'seasons', needsRecords: true },
      },
      {
        path: '/seasons/:seasonId(\\d+)/pick',
        name: 'seasonPicks',
        component: PickPage,
        meta: { section: 'seasons', needsRecords: true },
      },
      {
        path: '/seasons/:seasonId(\\d+)/:tab?',
        name: 'season',
        component: SeasonPage,
        meta: { section: 'seasons' },
      },
      { path: '/backups', name: 'backups', component: BackupsPage, meta: { section: 'backups' } },
      { path: '/scenarios/:id(\\d+)/edit', name: 'edit', component: EditorPage },
      { path: '/scenarios/:id(\\d+)/plan', name: 'plan', component: PlanPage },
      { path: '/scenarios/:id(\\d+)/print', name: 'print', component: PrintPage },
      { path: '/scenarios/:id(\\d+)/studies', name: 'studies', component: StudiesPage },
      { path: '/scenarios/:id(\\d+)/desk', name: 'desk', component: DeskPage },
      { path: '/practice', name: 'practice', component: PracticePage },
      { path: '/manual', name: 'manual', component: ManualPage },
      { path: '/paper', name: 'paper', component: StudiesPage, meta: { section: 'scenarios' } },
      { path: '/:rest(.*)', redirect: '/' },
    ],
  })

  router.beforeEach(async (to, from) => {
    const scenario = useScenario()
    // Edits that cannot be saved keep the user on the page that says so.
    if (!(await scenario.save())) return false
    if (to.meta.needsRecords && !from.meta.needsRecords) await useRecords().load().catch(showError)
    const { id, seasonId } = to.params
    try {
      if (seasonId && seasonId !== from.params.seasonId) await useSeason().open(Number(seasonId))
      if (id && id !== from.params.id) await scenario.open(Number(id))
    } catch (error) {
      showError(error)
      return { name: seasonId ? 'seasons' : 'scenarios' }
    }
    const plans = usePlans()
    // The page is then built while the core makes the first plan, which announces itself.
    const awaitsFirstPlan = id === from.params.id && plans.running && !plans.list.length
    if (id && to.name !== 'edit' && !awaitsFirstPlan) await plans.load().catch(showError)
    // Messages to drivers link to the fields' gates. The plan's page loads them with its map.
    if (id && to.name !== 'edit' && to.name !== 'plan') await useRoadMap().load().catch(showError)
    // A plan and its sheets mark what the records only assume.
    const hasRecords = scenario.draft?.fields.some(({ recordId }) => recordId)
    if (id && id !== from.params.id && hasRecords) await useRecords().load().catch(showError)
    // Here, so that every way to a day's sheets passes it, and the print page waits for the search.
    if (id && id !== from.params.id && to.name !== 'edit')
      await makeSeasonDaySturdy().catch(showError)
    return true
  })
  router.afterEach((to, from) => {
    if (to.path !== from.path) closeRemarks()
    if (to.redirectedFrom?.name === 'accounts' && to.name === 'seasons')
      notify(t('home.seasonFirst'))
  })
  // Loaded while the user is still looking around, so that the first plan does not wait for it.
  requestIdleCallback(() => void PlanPage().catch(() => undefined))
  return router
}
