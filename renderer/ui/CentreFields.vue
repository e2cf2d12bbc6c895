<!-- The centre's name and the dispatcher's phone, which sheets and statements print. -->
<script setup lang="ts">
import { t } from '#renderer/locales/i18n.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import TextField from './TextField.vue'

const settings = useSettings()
</script>

<template>
  <div class="centre">
    <TextField
      :label="t('centre.name')"
      :text="settings.centreName"
      :width="240"
      @commit="(centreName) => settings.update({ centreName })"
    />
    <TextField
      :label="t('centre.phone')"
      :text="settings.dispatcherPhone"
      :width="240"
      @commit="(dispatcherPhone) => settings.update({ dispatcherPhone })"
    />
  </div>
</template>

<style scoped>
.centre {
  display: grid;
  gap: 4px;
}
label {
  justify-content: space-between;
  white-space: nowrap;
}
</style>
