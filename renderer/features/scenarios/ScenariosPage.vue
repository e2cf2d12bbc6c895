<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { computed, onMounted } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useExample } from '#renderer/ui/use-example.ts'
import { paperExample } from '#shared/examples/paper-example.ts'
import ImportButton from './ImportButton.vue'
import ScenarioTable from './ScenarioTable.vue'
import { useScenarioList } from './use-scenario-list.ts'

const router = useRouter()
const planExample = useExample()
const { scenarios, load, act } = useScenarioList()
const kept = computed(() => scenarios.value?.filter((each) => !each.isDeleted) ?? [])
const deleted = computed(() => scenarios.value?.filter((each) => each.isDeleted) ?? [])
onMounted(load)
</script>

<template>
  <main>
    <div v-if="scenarios" class="column">
      <section class="card">
        <div class="toolbar">
          <h2>{{ t('scenarios.title') }}</h2>
          <ElButton
            class="push"
            type="primary"
            :icon="Plus"
            @click="router.push({ name: 'newDay' })"
            >{{ t('newDay.title') }}</ElButton
          >
          <ImportButton />
        </div>
        <ScenarioTable v-if="kept.length" :scenarios="kept" @act="act" />
        <div v-else class="welcome">
          <h2>{{ t('scenarios.welcome') }}</h2>
          <p class="muted">{{ t('firstDay.noDays') }}</p>
        </div>
      </section>

      <details v-if="deleted.length" class="card">
        <summary>{{ t('scenarios.bin', { count: deleted.length }) }}</summary>
        <ScenarioTable :scenarios="deleted" @act="act" />
      </details>
      <details class="card">
        <summary>{{ t('examples.paper') }}</summary>
        <p class="muted">{{ t('examples.paperHint') }}</p>
        <div class="toolbar">
          <ElButton type="primary" plain @click="planExample(paperExample)">{{
            t('examples.plan')
          }}</ElButton>
          <RouterLink :to="{ name: 'paper' }">{{ t('paper.title') }}</RouterLink>
        </div>
      </details>
    </div>
  </main>
</template>
