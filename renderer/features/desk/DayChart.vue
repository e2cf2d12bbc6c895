<!-- The day's Gantt chart. Solid is reported, hatched is estimated, and hollow is planned. -->
<script setup lang="ts">
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { textWidth } from '#renderer/ui/gantt/gantt-layout.ts'
import type { MachineView } from '#renderer/ui/plan-view.ts'
import { isSameMachine } from '#shared/desk/screen/briefing.ts'
import { barsOf, type ChartBar } from './chart-bars.ts'
import { KINDS, LOOKS, paintOf, REPORT_MARK, type Kind } from './chart-looks.ts'
import ChartLegend from './ChartLegend.vue'
import { refOf } from './desk-view.ts'
import { useDesk } from './use-desk.ts'

const [LEFT, RIGHT, AXIS] = [92, 14, 16]
const ROW = { least: 13, most: 28 }
const NEAR_MIN = { before: 60, after: 120 }

const { day, view, briefing } = useDesk()
const span = ref<'whole' | 'near'>('whole')
const box = useTemplateRef('box')
const size = ref({ width: 0, height: 0 })
const observer = new ResizeObserver(([{ contentRect }]) => {
  size.value = { width: contentRect.width, height: contentRect.height }
})
onMounted(() => box.value && observer.observe(box.value))
onBeforeUnmount(() => observer.disconnect())

const nowMin = computed(() => briefing.value?.outlook.nowMin ?? 0)
const finishMin = computed(
  () => briefing.value?.outlook.expected.finishMin ?? day.value.planned.finishMin,
)
const range = computed(() => {
  const fromMin = span.value === 'near' ? Math.max(0, nowMin.value - NEAR_MIN.before) : 0
  const lastMin = Math.max(finishMin.value, day.value.planned.finishMin, 30)
  // In half hours, so that the scale does not shift with every answer.
  const wholeMin = 30 * Math.ceil((lastMin + 5) / 30)
  return {
    fromMin,
    toMin: span.value === 'near' ? fromMin + NEAR_MIN.before + NEAR_MIN.after : wholeMin,
  }
})
const isInRange = (min: number): boolean => min >= range.value.fromMin && min <= range.value.toMin
const rowHeight = computed(() =>
  Math.max(
    ROW.least,
    Math.min(ROW.most, Math.floor((size.value.height - AXIS) / view.value.machines.length)),
  ),
)
const height = computed(() => rowHeight.value * view.value.machines.length)

function xOf(min: number): number {
  const { fromMin, toMin } = range.value
  const share = Math.min(1, Math.max(0, (min - fromMin) / (toMin - fromMin)))
  return LEFT + share * Math.max(0, size.value.width - LEFT - RIGHT)
}

const ticks = computed(() => {
  const { fromMin, toMin } = range.value
  const stepMin = toMin - fromMin <= 240 ? 30 : 60 * Math.ceil((toMin - fromMin) / 840)
  const firstMin =
    Math.ceil((fromMin + view.value.clock.startOfDayMin) / stepMin) * stepMin -
    view.value.clock.startOfDayMin
  return Array.from(
    { length: Math.floor((toMin - firstMin) / stepMin) + 1 },
    (_, at) => firstMin + at * stepMin,
  )
})

const labelledTicks = computed(() =>
  ticks.value.filter(
    (min) => !isInRange(nowMin.value) || Math.abs(xOf(min) - xOf(nowMin.value)) > 36,
  ),
)

function titleOf({ activity, certainty }: ChartBar): string {
  const place =
    'field' in activity
      ? activity.field
      : 'station' in activity
        ? activity.station
        : 'to' in activity
          ? activity.to
          : ''
  const times = `${view.value.time(activity.startMin)}–${view.value.time(activity.endMin)}`
  return `${times} ${t(`activities.${activity.kind}`)} ${view.value.place(place)} · ${t(`deskChart.${certainty}`)}`
}

function shortened({ label }: MachineView): string {
  let text = label
  while (textWidth(text, 11) > LEFT - 8) text = `${text.slice(0, -2)}…`
  return text
}

/** Only the rows in view are drawn: a large day has tens of thousands of bars. */
const scrollTop = ref(0)
const firstRow = computed(() => Math.floor(scrollTop.value / rowHeight.value))

const rows = computed(() => {
  const outlook = briefing.value?.outlook
  const lastRow = firstRow.value + Math.ceil(size.value.height / rowHeight.value)
  return view.value.machines.slice(firstRow.value, lastRow + 1).map((machine, at) => {
    const middle = (firstRow.value + at + 0.5) * rowHeight.value
    const bars = (outlook ? barsOf(outlook, day.value.log, machine.kind, machine.machine) : [])
      .filter(
        ({ startMin, endMin }) => endMin > range.value.fromMin && startMin < range.value.toMin,
      )
      .filter(({ certainty }) => certainty !== 'planned' || !day.value.ending)
      .map((bar) => {
        const kind = bar.activity.kind as Kind
        const thickness = Math.round(LOOKS[kind].thickness * rowHeight.value)
        const x = xOf(bar.startMin)
        const frame = {
          x,
          y: Math.round(middle - thickness / 2) + 0.5,
          width: Math.max(0.5, xOf(bar.endMin) - x),
          height: thickness - 1,
        }
        return { shape: { ...frame, ...paintOf(kind, bar.certainty) }, title: titleOf(bar) }
      })
    const marks = day.value.log.flatMap(({ report, isTakenBack }) =>
      !isTakenBack &&
      report.kind === 'driver' &&
      isSameMachine(report, refOf(machine)) &&
      isInRange(report.atMin)
        ? `M${xOf(report.atMin)} ${middle - 4}l4 4-4 4-4-4z`
        : [],
    )
    return {
      key: machine.kind + machine.id,
      label: shortened(machine),
      middle,
      bars,
      marks: marks.join(''),
    }
  })
})
</script>

<template>
  <section class="card chart" :aria-label="t('deskChart.title')">
    <ChartLegend>
      <ElRadioGroup v-model="span" class="no-print" size="small" :aria-label="t('deskChart.title')">
        <ElRadioButton value="whole">{{ t('deskChart.whole') }}</ElRadioButton>
        <ElRadioButton value="near">{{ t('deskChart.near') }}</ElRadioButton>
      </ElRadioGroup>
    </ChartLegend>
    <div
      ref="box"
      class="box"
      tabindex="0"
      role="img"
      :aria-label="t('deskChart.title')"
      @scroll="scrollTop = box?.scrollTop ?? 0"
    >
      <svg class="axis" :width="size.width" :height="AXIS">
        <defs>
          <pattern
            v-for="kind in KINDS"
            :id="`hatch-${kind}`"
            :key="kind"
            width="4"
            height="4"
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect width="4" height="4" fill="white" />
            <rect width="1.8" height="4" :fill="LOOKS[kind].colour" />
          </pattern>
        </defs>
        <text v-for="min in labelledTicks" :key="min" :x="xOf(min)" y="11" text-anchor="middle">
          {{ view.clock.time(min) }}
        </text>
        <template v-if="isInRange(nowMin)">
          <rect :x="xOf(nowMin) - 19" width="38" height="15" rx="3" />
          <text class="now" :x="xOf(nowMin)" y="11" text-anchor="middle">
            {{ view.clock.time(nowMin) }}
          </text>
        </template>
      </svg>
      <svg :width="size.width" :height="height">
        <rect
          v-if="view.scenario.endMin !== undefined"
          class="overtime"
          :x="xOf(view.scenario.endMin)"
          :width="xOf(Infinity) - xOf(view.scenario.endMin)"
          :height="height"
        >
          <title>{{ t('deskChart.end') }}</title>
        </rect>
        <rect class="past" :x="LEFT" :width="xOf(nowMin) - LEFT" :height="height" />
        <path class="grid" :d="ticks.map((min) => `M${xOf(min)} 0v${height}`).join('')" />
        <g v-for="row in rows" :key="row.key">
          <text x="0" :y="row.middle + 4">{{ row.label }}</text>
          <rect v-for="({ shape, title }, at) in row.bars" :key="at" v-bind="shape">
            <title>{{ title }}</title>
          </rect>
          <path v-bind="REPORT_MARK" :d="row.marks" />
        </g>
        <path
          v-if="isInRange(finishMin) && !day.ending"
          class="finish"
          :d="`M${xOf(finishMin)} 0v${height}`"
        />
        <path v-if="isInRange(nowMin)" class="now" :d="`M${xOf(nowMin)} 0v${height}`" />
      </svg>
    </div>
  </section>
</template>

<style scoped>
.chart {
  display: flex;
  flex: 1 0 150px;
  flex-direction: column;
  gap: 2px;
  min-height: 0;
  padding: 4px 8px;
}
.el-radio-group {
  flex-wrap: nowrap;
}
.box {
  flex: 1 1 0;
  overflow: hidden auto;
}
.box svg {
  display: block;
  font-size: 11px;
}
.axis {
  position: sticky;
  top: 0;
  background: white;
}
text {
  fill: var(--muted);
}
text.now {
  fill: white;
  font-weight: 600;
}
.grid {
  stroke: #e8ebe7;
}
.past {
  fill: var(--shade);
}
.overtime {
  fill: #fdeceb;
}
path.now {
  stroke: black;
  stroke-width: 1.5;
}
.finish {
  stroke: var(--muted);
  stroke-dasharray: 4 3;
}
</style>
