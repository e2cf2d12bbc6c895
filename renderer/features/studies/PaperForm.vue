<script setup lang="ts">
import { ElButton, ElInputNumber } from 'element-plus'
import { ref } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { RULE_DRAWS } from '#shared/studies/paper.ts'
import { EXPERIMENTS, type Question } from '#shared/studies/study.ts'
import { STUDY_LIMITS } from '#shared/studies/values.ts'

defineProps<{ isBusy: boolean }>()
defineEmits<{ run: [question: Question] }>()
const draws = ref(10)
</script>

<template>
  <div class="form">
    <p class="muted small">{{ t('paper.hint', { draws: RULE_DRAWS }) }}</p>
    <label class="entry">
      {{ t('paper.optimiserDraws') }}
      <ElInputNumber
        v-model="draws"
        :min="2"
        :max="STUDY_LIMITS.draws"
        :value-on-clear="2"
        step-strictly
        :controls="false"
      />
    </label>
    <ElButton
      v-for="experiment in EXPERIMENTS"
      :key="experiment"
      :disabled="isBusy"
      @click="$emit('run', { kind: 'paper', experiment, draws })"
    >
      {{ t(`experiments.${experiment}`) }}
    </ElButton>
  </div>
</template>
