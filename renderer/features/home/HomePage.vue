<!-- The first screen: the one next thing to do, and the year's stages below it. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, onMounted, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useExample } from '#renderer/ui/use-example.ts'
import { useWindowEvent } from '#renderer/ui/window-events.ts'
import { villageExample } from '#shared/examples/village-example.ts'
import { loadSituation } from './load-situation.ts'
import { nextStep, type Situation } from './next-step.ts'
import NextStepCard from './NextStepCard.vue'
import { STAGE_OF_STEP, stagesOf } from './stages.ts'

const planExample = useExample()
const situation = shallowRef<Situation>()
const step = computed(() => situation.value && nextStep(situation.value))

async function load(): Promise<void> {
  situation.value = await loadSituation()
}
onMounted(load)
// The window may have stood open overnight.
useWindowEvent('focus', () => void load())
</script>

<template>
  <main>
    <div v-if="situation && step" class="column">
      <NextStepCard :step="step" :today="situation.today" :has-fields="situation.fieldCount > 0" />
      <ol :aria-label="t('home.year')">
        <li v-for="({ name, state, to }, index) in stagesOf(situation)" :key="name">
          <RouterLink class="card" :class="{ now: name === STAGE_OF_STEP[step.kind] }" :to="to">
            <strong>{{ index + 1 }}. {{ t(`home.stages.${name}.title`) }}</strong>
            <span class="muted small hint">{{ t(`home.stages.${name}.hint`) }}</span>
            <span class="state">{{ state }}</span>
          </RouterLink>
        </li>
      </ol>
      <section class="card toolbar">
        <div class="example">
          <h2>{{ t('examples.village') }}</h2>
          <span class="muted small">{{ t('examples.villageHint') }}</span>
        </div>
        <RouterLink :to="{ name: 'practice' }">{{ t('practice.open') }}</RouterLink>
        <ElButton type="primary" plain @click="planExample(villageExample)">{{
          t('examples.plan')
        }}</ElButton>
      </section>
    </div>
  </main>
</template>

<style scoped>
ol {
  display: grid;
  grid-template-columns: repeat(5, minmax(0, 1fr));
  gap: 12px;
  margin: 0;
  padding: 0;
  list-style: none;
}
li a {
  display: flex;
  flex-direction: column;
  gap: 6px;
  height: 100%;
  overflow-wrap: anywhere;
}
li a:hover {
  background: var(--el-color-primary-light-9);
}
.now {
  border-color: currentcolor;
  box-shadow: inset 0 4px currentcolor;
}
strong {
  font-size: 16px;
}
.state {
  color: var(--ink);
  word-break: keep-all;
}
.hint {
  min-height: 3em;
}
.example {
  flex: 1;
}
</style>
