<script setup lang="ts">
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { useSeason } from '#renderer/stores/season.ts'
import { weekdayName } from '#renderer/ui/format.ts'
import { addDays } from '#shared/model/clock.ts'
import { weekdayOf } from '#shared/season/dates.ts'
import { dayViews } from './day-view.ts'
import DayCell from './DayCell.vue'
import DayPanel from './DayPanel.vue'
import { fieldIn, moveTo } from './field-edits.ts'
import MisfitList from './MisfitList.vue'

const route = useRoute()
const router = useRouter()
const store = useSeason()
const days = computed(() => dayViews(store.season, store.stored.days))
const firstWeekday = computed(() => weekdayOf(store.season.firstDate))
const weekdays = computed(() =>
  Array.from({ length: 7 }, (_, day) =>
    weekdayName(addDays(store.season.firstDate, day - firstWeekday.value)),
  ),
)
const selected = computed(
  () =>
    days.value.find(({ date }) => date === route.query.date) ??
    days.value.find(({ isOpen, fields }) => isOpen && fields.length > 0) ??
    days.value.find(({ isOpen }) => isOpen) ??
    days.value[0],
)

function drop(event: DragEvent, date: string): void {
  const id = Number(event.dataTransfer?.getData('application/x-season-field'))
  if (id) store.edit((season) => moveTo(season, fieldIn(season, id), date))
}
</script>

<template>
  <div class="calendar">
    <div class="month">
      <MisfitList />
      <div class="weeks">
        <span v-for="name in weekdays" :key="name" class="muted small">{{ name }}</span>
        <DayCell
          v-for="(day, index) in days"
          :key="day.date"
          :day="day"
          :is-selected="day === selected"
          :style="index ? {} : { gridColumnStart: firstWeekday + 1 }"
          @click="router.replace({ query: { date: day.date } })"
          @dragover.prevent
          @drop.prevent="drop($event, day.date)"
        />
      </div>
    </div>
    <DayPanel :key="selected.date" :day="selected" :days="days" />
  </div>
</template>

<style scoped>
.calendar {
  display: flex;
  flex: 1;
  gap: 12px;
  min-height: 0;
  padding-bottom: 8px;
}
.month {
  flex: 1;
  padding: 2px;
  overflow: auto;
}
.weeks {
  display: grid;
  grid-template-columns: repeat(7, minmax(0, 1fr));
  gap: 4px;
}
.weeks > span {
  padding-left: 7px;
}
</style>
