<script setup lang="ts">
import { t } from '#renderer/locales/i18n.ts'
import { shortDate, today } from '#renderer/ui/format.ts'
import type { DayView } from './day-view.ts'

defineProps<{ day: DayView; isSelected: boolean }>()
</script>

<template>
  <button
    class="bare-button day"
    :class="{ rain: day.isRain, shut: !day.isOpen }"
    :aria-pressed="isSelected"
    :data-date="day.date"
  >
    <span class="top">
      <strong :class="{ today: day.date === today() }">{{ shortDate(day.date) }}</strong>
      <span v-if="day.lateCount" class="late">{{
        t('calendar.late', { count: day.lateCount })
      }}</span>
    </span>
    <span>{{ day.count }}</span>
    <span>{{ day.area }}</span>
    <span class="muted villages" :title="day.villages.join(' · ')">
      <span v-for="name in day.villages" :key="name">{{ name }}</span></span
    >
    <span class="bar" :class="{ none: !day.load }">
      <span :class="{ over: day.isBad }" :style="{ width: `${Math.min(100, 100 * day.load)}%` }" />
    </span>
    <span :class="day.isBad ? 'bad' : 'muted'">{{ day.status }}</span>
  </button>
</template>

<style scoped>
.day {
  display: grid;
  grid-template: 22px 19px 19px 34px 10px 19px / minmax(0, 1fr);
  align-items: center;
  padding: 5px 6px;
  border: 1px solid var(--line);
  border-radius: 6px;
  font-size: 13px;
}
.day > span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.day > .villages {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  column-gap: 8px;
  height: 100%;
  font-size: 12px;
  line-height: 17px;
  white-space: normal;
}
.shut {
  background: var(--shade);
}
.rain {
  background: repeating-linear-gradient(110deg, #e8f0fb 0 7px, #dbe7f8 7px 9px);
}
.day[aria-pressed='true'] {
  border-color: var(--el-color-primary);
  box-shadow: 0 0 0 1.5px var(--el-color-primary);
}
.top {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
strong {
  font-size: 14px;
}
.today {
  text-decoration: underline 2px var(--el-color-primary);
}
.late {
  padding: 0 3px;
  font-size: 12px;
  border-radius: 4px;
  background: #fdf3d8;
  color: var(--el-color-warning);
}
.bar {
  display: flex;
  height: 6px;
  border-radius: 3px;
  background: var(--line);
}
.none {
  visibility: hidden;
}
.bar > span {
  background: var(--el-color-primary-light-3);
}
.bar > .over {
  background: var(--bad);
}
</style>
