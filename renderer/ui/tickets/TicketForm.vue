<!-- A ticket for one of a day's loads. It may be left empty. Its owner calls `save`. -->
<script lang="ts">
import type { Params } from '#shared/contract/requests.ts'

/** Where and when the load was tipped, and what the day expects it to hold. */
export type TippedLoad = Pick<Params<'tickets.saveForDay'>, 'station' | 'atMin' | 'fields'>
</script>

<script setup lang="ts">
import { ElInput } from 'element-plus'
import { computed, reactive, ref, useId, watch } from 'vue'
import { call } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { QUALITY_KEYS, queriesOf, WEIGHT_KEYS, weightsOf } from '#shared/accounts/ticket.ts'
import { withTwoWeights, type Ticket } from '#shared/accounts/ticket.ts'
import type { StoredTicket, Weighing } from '#shared/contract/accounts.ts'
import { LIMITS } from '#shared/model/limits.ts'
import { showError } from '../notify.ts'
import { isWeightKey, newTicketId, queryText, titleOfKey } from './ticket-text.ts'
import { valueText, weightDoubt, weightText, withTyped } from './ticket-text.ts'

const KEYS = [...WEIGHT_KEYS, ...QUALITY_KEYS] as const

/** `truck` is the day's id for it. With `stored`, the form corrects that ticket. */
const props = defineProps<{
  scenarioId: number
  truck: string
  payloadT?: number
  stored?: StoredTicket
}>()
const messageId = useId()
const texts = reactive({
  number: '',
  grossT: '',
  tareT: '',
  netT: '',
  moisturePct: '',
  impurityPct: '',
})
const usualTareT = ref<number>()
const wasChecked = ref(false)
let id = ''

function reset(): void {
  const ticket = props.stored?.ticket ?? {}
  id = props.stored?.id ?? newTicketId()
  texts.number = ticket.number ?? ''
  for (const key of KEYS) texts[key] = valueText(ticket, key)
  if (ticket.isTareUsual) texts.tareT = ''
  wasChecked.value = false
}

async function loadUsualTare(): Promise<void> {
  const { scenarioId, truck, stored } = props
  usualTareT.value = stored?.ticket.isTareUsual ? stored.ticket.tareT : undefined
  if (usualTareT.value) return
  const { tareT } = await call('tickets.usualTare', { scenarioId, truck })
  if (truck === props.truck) usualTareT.value = tareT ?? undefined
}

watch(
  [(): number => props.scenarioId, (): string => props.truck, (): unknown => props.stored?.id],
  () => {
    reset()
    loadUsualTare().catch(showError)
  },
  { immediate: true },
)

const isEmpty = computed(() => Object.values(texts).every((text) => !text.trim()))
const ticket = computed((): Ticket => {
  const typed = KEYS.reduce<Ticket>((draft, key) => withTyped(draft, key, texts[key].trim()), {
    number: texts.number.trim() || undefined,
  })
  if (texts.tareT.trim() || !usualTareT.value) return withTwoWeights(typed)
  return withTwoWeights({ ...typed, tareT: usualTareT.value, isTareUsual: true })
})
const weights = computed(() => weightsOf(ticket.value))
const queries = computed(() => (isEmpty.value ? [] : queriesOf(ticket.value)))
/** A half-typed weight would be wrong at every key, so this waits for `check`. */
const shownQuery = computed(() => (wasChecked.value ? queries.value.at(0) : undefined))
const doubt = computed(() => weightDoubt(weights.value.netT, props.payloadT))
const message = computed(() => {
  if (shownQuery.value) return queryText(shownQuery.value)
  const usual = ticket.value.isTareUsual ? t('tickets.usualTare') : undefined
  return doubt.value ?? usual ?? t('tickets.twoOfThree')
})

function placeholderOf(key: (typeof KEYS)[number]): string {
  const tonnes = isWeightKey(key) ? weights.value[key] : undefined
  return tonnes === undefined || tonnes < 0 ? '' : weightText(tonnes)
}

/** Whether the form is empty or right. If not, it shows what is wrong. */
function check(): boolean {
  wasChecked.value = true
  return queries.value.length === 0
}

const weighing = computed((): Weighing => {
  const { number, grossT, tareT, netT, moisturePct, impurityPct, isTareUsual } = ticket.value
  return { number, grossT, tareT, netT, moisturePct, impurityPct, isTareUsual }
})

/** Saves nothing, and answers undefined, if the form is empty or fails `check`. */
async function save(load: TippedLoad): Promise<StoredTicket | undefined> {
  if (!check() || isEmpty.value) return undefined
  const { scenarioId, truck } = props
  return call('tickets.saveForDay', { ...load, id, scenarioId, truck, weighing: weighing.value })
}

/** Undefined until the weights are right. */
const netT = computed(() => (queries.value.length ? undefined : weights.value.netT))
defineExpose({ check, save, reset, isEmpty, netT, weighing })
</script>

<template>
  <fieldset class="ticket-form">
    <legend>{{ t('tickets.formTitle') }}</legend>
    <label v-for="key in KEYS" :key="key" :class="{ wrong: shownQuery?.key === key }">
      <span class="muted small">{{ titleOfKey(key) }}</span>
      <ElInput
        v-model="texts[key]"
        inputmode="decimal"
        :placeholder="placeholderOf(key)"
        :aria-invalid="shownQuery?.key === key"
        :aria-describedby="messageId"
      />
    </label>
    <label>
      <span class="muted small">{{ t('tickets.number') }}</span>
      <ElInput v-model="texts.number" :maxlength="LIMITS.textLength" />
    </label>
    <p :id="messageId" class="small" :class="shownQuery || doubt ? 'bad' : 'muted'" role="status">
      {{ message }}
    </p>
  </fieldset>
</template>

<style scoped>
.ticket-form {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 4px 8px;
  min-width: 0;
  margin: 0;
  padding: 4px 10px 8px;
  border: 1px solid var(--line);
  border-radius: 6px;
}
p {
  grid-column: 1 / -1;
  margin: 2px 0 0;
}
.wrong .el-input {
  --el-input-border-color: var(--bad);
}
</style>
