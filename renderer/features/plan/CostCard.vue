<script setup lang="ts">
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { duration, km, mass, money } from '#renderer/ui/format.ts'
import MachineName from '#renderer/ui/MachineName.vue'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import { toggled, type Selection } from './selection.ts'

const props = defineProps<{ view: PlanView }>()
const selection = defineModel<Selection>('selection')
const dayCosts = computed(() =>
  (['finishCost', 'overtimeCost'] as const).filter((key) => props.view.breakdown[key] > 0),
)
</script>

<template>
  <section class="card">
    <h2>{{ t('plan.costs') }}</h2>
    <div class="scroll">
      <table class="figures long">
        <thead>
          <tr>
            <th>{{ t('plan.machine') }}</th>
            <th class="number">{{ t('keys.tonnes') }}</th>
            <th class="number">{{ t('activities.wait') }}</th>
            <th class="number">{{ t('activities.drive') }}</th>
            <th class="number">{{ t('headline.cost') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="machine in [...view.harvesters, ...view.trucks]"
            :key="machine.kind + machine.id"
            :class="{ selected: machine === selection }"
          >
            <td>
              <button
                class="bare-button"
                :aria-pressed="machine === selection"
                @click="selection = toggled(selection, machine)"
              >
                <MachineName :machine="machine" />
              </button>
            </td>
            <td class="number">{{ mass(machine.tonnes) }}</td>
            <td class="number">
              {{ machine.kind === 'harvesters' ? duration(machine.waitH * 60) : '' }}
            </td>
            <td class="number">{{ km(machine.km) }}</td>
            <td class="number">{{ money(machine.cost) }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr v-for="key in dayCosts" :key="key">
            <td colspan="4">{{ t(`plan.${key}`) }}</td>
            <td class="number">{{ money(view.breakdown[key]) }}</td>
          </tr>
          <tr>
            <th colspan="4">{{ t('plan.total') }}</th>
            <th class="number">{{ money(view.plan.totals.cost) }}</th>
          </tr>
        </tfoot>
      </table>
    </div>
  </section>
</template>

<style scoped>
.scroll {
  max-height: 520px;
  overflow: auto;
}
button {
  display: flex;
  max-width: 400px;
}
tfoot {
  position: sticky;
  bottom: 0;
  background: white;
}
</style>
