<script setup lang="ts">
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { THICKNESS } from '#renderer/ui/gantt/gantt-layout.ts'
import { headlineFigures, type Figure } from '#renderer/ui/headline.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import { CHART, overviewLayout } from './overview-layout.ts'
import PaperPage from './PaperPage.vue'

const LEGEND = ['cut', 'wait', 'transfer', 'drive', 'truckWait', 'tip', 'off'] as const
const MOST_TRUCKS_IN_LEGEND = 16

const props = defineProps<{ view: PlanView; saving?: Figure }>()
const layout = computed(() => overviewLayout(props.view))
const summary = computed(() => {
  const { fields, harvesters, trucks } = props.view.scenario
  return t('sheet.fleet', {
    fields: fields.length,
    harvesters: harvesters.length,
    trucks: trucks.length,
  })
})
const tags = computed(() => {
  const { trucks } = props.view
  const named = trucks.map(({ tag, label }) => `${tag} = ${label}`).join(' · ')
  return t('sheet.tags', { tags: trucks.length <= MOST_TRUCKS_IN_LEGEND ? named : '' })
})
</script>

<template>
  <PaperPage :head="{ kind: '', title: t('print.overview'), summary }" shows-cost>
    <div class="overview">
      <dl>
        <div v-for="figure in headlineFigures(view)" :key="figure.title">
          <dt>{{ figure.title }}</dt>
          <dd class="value">{{ figure.value }}</dd>
          <dd>{{ figure.note }}</dd>
        </div>
        <div v-if="saving" class="saving">
          <dt>{{ saving.title }}</dt>
          <dd>
            <strong>{{ saving.value }}</strong> · {{ saving.note }} · {{ saving.aside }}
          </dd>
        </div>
      </dl>
      <div class="legend">
        <span v-for="kind in LEGEND" :key="kind">
          <svg viewBox="0 0 7 5" width="7mm" height="5mm">
            <rect
              :class="kind"
              :x="kind === 'transfer' ? 5.5 : 0.5"
              :y="2.5 - 4 * THICKNESS[kind]"
              :width="kind === 'transfer' ? 1 : 6"
              :height="8 * THICKNESS[kind]"
            />
          </svg>
          {{ t(`activities.${kind}`) }}
        </span>
      </div>
      <p v-if="layout.isLabelled" class="tags">{{ tags }}</p>
      <svg
        class="chart"
        :viewBox="`0 0 ${CHART.width} ${CHART.height}`"
        preserveAspectRatio="xMidYMin"
        :font-size="layout.fontSize"
        role="img"
        :aria-label="t('plan.gantt')"
      >
        <pattern
          id="hatch"
          width="0.8"
          height="0.8"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width="0.35" height="0.8" />
        </pattern>
        <g v-for="(band, index) in layout.bands" :key="index">
          <g v-for="tick in band.ticks" :key="tick.x">
            <path class="rule" :d="`M${tick.x} ${band.top}V${band.bottom}`" />
            <text :x="tick.x" :y="band.top - 2" font-size="2.5">{{ tick.text }}</text>
          </g>
          <path class="edge" :d="`M0 ${band.top}H${CHART.width}M0 ${band.bottom}H${CHART.width}`" />
          <g v-for="row in band.rows" :key="row.top">
            <path v-if="row.isFirstTruck" class="edge" :d="`M0 ${row.top}H${CHART.width}`" />
            <text class="name" x="0" :y="row.top + layout.rowHeight * 0.62">{{ row.label }}</text>
            <path v-for="[kind, d] in row.paths" :key="kind" :class="kind" :d="d" />
            <text
              v-for="({ text, x, y, bar }, at) in row.texts"
              :key="at"
              :x="x"
              :y="y"
              :class="{ tag: bar }"
            >
              {{ text }}
            </text>
          </g>
        </g>
      </svg>
    </div>
  </PaperPage>
</template>

<style scoped>
.overview {
  display: flex;
  flex-direction: column;
  height: 100%;
  font-size: 9pt;
}
dl {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  margin: 0;
  border: 1px solid black;
}
dl > div {
  padding: 2mm;
}
dl > div + div {
  border-left: 1px solid black;
}
dl > .saving {
  grid-column: 1 / -1;
  border-top: 1px solid black;
  border-left: 0;
}
dd {
  margin: 0;
}
.value {
  font-size: 14pt;
  font-weight: 700;
}
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 3mm;
  margin: 3mm 0 1mm;
}
.legend span {
  display: flex;
  align-items: center;
  gap: 0.5mm;
}
.tags {
  max-height: 12mm;
  margin: 1mm 0 3mm;
  overflow: hidden;
}
.chart {
  flex: 1;
  min-height: 0;
}
text {
  text-anchor: middle;
  dominant-baseline: central;
}
.name {
  text-anchor: start;
}
.tag {
  font-weight: 700;
}
.rule {
  stroke: #bbb;
  stroke-width: 0.1;
}
.edge {
  stroke: black;
  stroke-width: 0.2;
}
/* Bars are black unless set here. Thickness, outline and shade tell them apart without colour. */
.cut {
  fill: #dcdcdc;
}
.wait {
  fill: url('#hatch');
}
.drive,
.truckWait {
  fill: #707070;
}
.tip {
  fill: #999;
}
.off {
  fill: white;
  stroke-dasharray: 0.6 0.4;
}
.wait,
.tip,
.off {
  stroke: black;
  stroke-width: 0.15;
}
</style>
