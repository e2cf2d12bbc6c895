<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { language, t } from '#renderer/locales/i18n.ts'
import en from '../../../docs/manual.md?raw'
import zh from '../../../docs/manual.zh.md?raw'
import { readManual } from './markdown-nodes.ts'

const IMAGES = import.meta.glob<string>('../../../docs/images/*.png', {
  eager: true,
  import: 'default',
})

const router = useRouter()
const manual = computed(() =>
  readManual({ en, zh }[language.value], (href) => IMAGES[`../../../docs/${href}`]),
)
const goTo = (chapter: string): void => document.getElementById(chapter)?.scrollIntoView()
</script>

<template>
  <main class="manual">
    <nav class="card no-print" :aria-label="t('help.manual')">
      <ElButton @click="router.back()">{{ t('help.back') }}</ElButton>
      <button
        v-for="chapter in manual.chapters"
        :key="chapter"
        class="bare-button good"
        @click="goTo(chapter)"
      >
        {{ chapter }}
      </button>
    </nav>
    <article class="card" tabindex="0" :aria-label="t('help.manual')">
      <component :is="manual.nodes" />
    </article>
  </main>
</template>

<style scoped>
.manual {
  display: flex;
  gap: 12px;
}
nav {
  display: grid;
  flex: none;
  align-content: start;
  gap: 10px;
  width: 240px;
}
article {
  flex: 1;
  padding-inline: 32px max(32px, calc(100% - 1150px));
  overflow: auto;
  font-size: 15px;
}
article :deep(h2) {
  padding-top: 16px;
  font-size: 20px;
}
article :deep(img) {
  width: 100%;
  border: 1px solid var(--line);
}
</style>
