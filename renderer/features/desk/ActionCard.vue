<!-- What needs doing: whom to tell, and the words to read out. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { wholeYuan } from '#renderer/ui/format.ts'
import { textWidth } from '#renderer/ui/gantt/gantt-layout.ts'
import MachineName from '#renderer/ui/MachineName.vue'
import { showError } from '#renderer/ui/notify.ts'
import type { MachineRef } from '#shared/desk/desk.ts'
import { isSameMachine, type Action } from '#shared/desk/screen/briefing.ts'
import { instructionText, withPlacesMarked } from './instruction-text.ts'
import KeyCap from './KeyCap.vue'
import TripButtons from './TripButtons.vue'
import { useDesk } from './use-desk.ts'
import { useKeys } from './use-keys.ts'

const desk = useDesk()
const { day, view, doubts, briefing, actions, clockMin, isOutdated, fault } = desk
const card = useTemplateRef('card')
const chosen = shallowRef<MachineRef>()
watch(isOutdated, () => (chosen.value = undefined))

const action = computed(
  () =>
    actions.value.find((each) => chosen.value && isSameMachine(each, chosen.value)) ??
    actions.value.at(0),
)
const others = computed(() => actions.value.filter((each) => each !== action.value))
const machine = computed(() => action.value && view.value.machineOf(action.value))
const isAllIn = computed(() =>
  briefing.value?.outlook.rest.trucks.every(({ steps }) => !steps.length),
)

// The words follow the action alone, and not each new outlook, so that they hold still while read out.
const words = shallowRef('')
watch(
  [action, (): string => t('deskSay.stop')],
  ([shown]) => {
    const outlook = briefing.value?.outlook
    words.value = shown && outlook ? instructionText(shown, view.value, outlook) : ''
  },
  { immediate: true },
)

const isDoubted = computed(() => {
  const { value: shown } = action
  const last = day.value.log.findLast(
    ({ report, isTakenBack }) =>
      !isTakenBack && report.kind === 'driver' && shown && isSameMachine(report, shown),
  )
  return Boolean(shown?.isOnLine && last && doubts.value.has(last.id))
})

const pieces = computed(() =>
  withPlacesMarked(
    words.value,
    action.value?.stops.map(({ place }) => view.value.place(place)) ?? [],
  ),
)

/** A long trip is set smaller, so that all of it shows. The limits are widths at a size of 1. */
const fontSize = computed(() => {
  const width = textWidth(words.value, 1)
  return width < 88 ? '17px' : width < 145 ? '15px' : '13.5px'
})

function urgencyOf({ byMin = 0 }: Action): string {
  return byMin > clockMin.value + 1
    ? t('desk.by', { time: view.value.time(byMin) })
    : t('desk.atOnce')
}

function reasonOf({ saving = 0 }: Action): string {
  return saving >= 1 ? t('desk.saves', { money: wholeYuan(saving) }) : t('desk.keepsWorking')
}

function settle(wasTold: boolean): void {
  if (action.value && !isOutdated.value) desk.settle(action.value, wasTold).catch(showError)
}

useKeys((key) => {
  if (key === 'Z' || key === 'X') settle(key === 'Z')
  if (key === 'C') card.value?.querySelector<HTMLElement>('.trip button')?.click()
  return ['Z', 'X', 'C'].includes(key)
})
</script>

<template>
  <section
    ref="card"
    class="card action"
    :class="action && (action.isOnLine ? 'on-line' : 'to-phone')"
    :aria-label="t('desk.toDo')"
    :aria-busy="isOutdated && !fault"
  >
    <div v-if="fault" class="calm" role="alert">
      <span class="bad">{{ t('desk.failed', { reason: fault }) }}</span>
      <ElButton @click="desk.think()">{{ t('desk.retry') }}</ElButton>
    </div>
    <template v-else-if="action && machine">
      <div class="who">
        <strong>{{ t(action.isOnLine ? 'desk.onLine' : 'desk.phone') }}</strong>
        <strong><MachineName :machine="machine" /></strong>
        <span v-if="machine.machine.driver">{{ machine.machine.driver }}</span>
        <strong v-if="machine.machine.phone" class="number">{{ machine.machine.phone }}</strong>
        <span v-else-if="!action.isOnLine" class="muted small">{{ t('desk.noPhone') }}</span>
        <span v-if="!action.isOnLine" class="why"
          >{{ urgencyOf(action) }} · {{ reasonOf(action) }}</span
        >
        <span v-else-if="isDoubted" class="why">⚠ {{ t('desk.doubt') }}</span>
        <span v-else-if="!action.isNews" class="muted">{{ t('desk.noChange') }}</span>
      </div>
      <p class="words" :style="{ fontSize }" role="status" tabindex="0">
        <span v-for="({ text, isPlace }, at) in pieces" :key="at" :class="{ place: isPlace }">{{
          text
        }}</span>
      </p>
      <div class="foot">
        <KeyCap v-if="action.steps?.length" class="print-key" name="C" />
        <TripButtons
          v-if="action.steps"
          :truck="action.machine"
          :stops="action.stops"
          :steps="action.steps"
        />
        <span v-if="others.length" class="push muted small">{{ t('desk.moreCalls') }}</span>
        <button
          v-for="other in others.slice(0, 3)"
          :key="other.list + other.machine"
          class="bare-button other"
          @click="chosen = other"
        >
          {{ view.nameOf(other) }}
        </button>
        <span v-if="others.length > 3" class="muted small">+{{ others.length - 3 }}</span>
      </div>
      <div class="answers">
        <ElButton type="primary" aria-keyshortcuts="Z" :disabled="isOutdated" @click="settle(true)">
          <KeyCap name="Z" />{{ t('desk.told') }}
        </ElButton>
        <ElButton aria-keyshortcuts="X" :disabled="isOutdated" @click="settle(false)">
          <KeyCap name="X" />{{ t('desk.unreachable') }}
        </ElButton>
      </div>
    </template>
    <div v-else class="calm" role="status">
      <strong v-if="!briefing || isOutdated">{{ t('desk.loading') }}</strong>
      <strong v-else-if="isAllIn">{{ t('desk.allDone') }}</strong>
      <template v-else>
        <strong>✓ {{ t('desk.nothingToDo') }}</strong>
        <span class="muted">{{ t('desk.nothingHint') }}</span>
      </template>
    </div>
  </section>
</template>

<style scoped>
/* Its height is fixed, so that the rows below never move under the mouse. */
.action {
  display: grid;
  flex: none;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) auto;
  gap: 0 14px;
  height: 122px;
  padding: 6px 12px;
  border-left-width: 6px;
}
.on-line {
  border-color: var(--el-color-primary);
  background: #f3faf5;
}
.to-phone {
  border-color: #b86e00;
  background: #fff8e8;
}
[aria-busy='true'] .words {
  visibility: hidden;
}
.who,
.foot {
  display: flex;
  grid-column: 1;
  align-items: center;
  gap: 10px;
  white-space: nowrap;
}
.who {
  overflow: hidden;
  font-size: 15px;
}
.who strong {
  display: flex;
}
.number {
  font-size: 18px;
  line-height: 1.2;
}
.why {
  color: var(--el-color-warning);
  font-weight: 600;
}
.words {
  grid-column: 1;
  margin: 2px 0;
  overflow: auto;
  line-height: 1.25;
}
.place {
  font-weight: 700;
}
.print-key {
  margin-right: -6px;
}
.other {
  max-width: 110px;
  overflow: hidden;
  color: var(--el-color-warning);
  font-weight: 600;
  text-decoration: underline;
  text-overflow: ellipsis;
}
.answers {
  display: grid;
  grid-area: 1 / 2 / 4;
  grid-template-rows: 3fr 2fr;
  gap: 6px;
  min-width: 140px;
  padding: 2px 0;
}
.answers .el-button {
  height: auto;
  margin: 0;
}
.answers .el-button:first-child {
  font-size: 17px;
}
.answers kbd {
  margin-right: 8px;
}
.calm {
  display: grid;
  grid-area: 1 / 1 / 4 / 3;
  place-content: center;
  justify-items: center;
  gap: 4px;
}
.calm strong {
  font-size: 17px;
}
</style>
