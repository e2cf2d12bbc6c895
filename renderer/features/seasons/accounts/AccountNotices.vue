<!-- What keeps the accounts from being complete, each with the way to it. -->
<script setup lang="ts">
import { ElAlert } from 'element-plus'
import { computed } from 'vue'
import { RouterLink, type RouteLocationRaw } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useAccounts } from '#renderer/stores/accounts.ts'
import { queriesOf } from '#shared/accounts/ticket.ts'

const props = defineProps<{ isDrivers: boolean }>()
const store = useAccounts()
const notices = computed(() => {
  const standing = [...store.tickets.values()].filter(({ isVoid }) => !isVoid)
  const counts = {
    owner: props.isDrivers ? 0 : standing.filter((each) => !store.sharing.hasOrigin(each)).length,
    truck: props.isDrivers ? standing.filter(({ truckId }) => !truckId).length : 0,
    queried: standing.filter((each) => queriesOf(each).length).length,
    heavy: standing.filter((each) => store.directory.isTooHeavy(each)).length,
  }
  const list: { text: string; to: RouteLocationRaw }[] = (
    ['owner', 'truck', 'queried', 'heavy'] as const
  )
    .filter((show) => counts[show])
    .map((show) => ({
      text: t(`accounts.toCheck.${show}`, { count: counts[show] }),
      to: { params: { tab: 'tickets' }, query: { show } },
    }))
  const hasPrices = store.terms[props.isDrivers ? 'pay' : 'prices'].some(({ yuan }) => yuan)
  const text = t(props.isDrivers ? 'accounts.noPay' : 'accounts.noPrices')
  return hasPrices || store.isLocked ? list : [...list, { text, to: { params: { tab: 'terms' } } }]
})
</script>

<template>
  <ElAlert v-if="notices.length" class="notice no-print" type="warning" :closable="false">
    <RouterLink v-for="{ text, to } in notices" :key="text" :to="to">{{ text }}</RouterLink>
  </ElAlert>
</template>

<style scoped>
.notice {
  flex: none;
  padding-block: 4px;
}
a {
  margin-right: 20px;
  color: inherit;
  text-decoration: underline;
}
</style>
