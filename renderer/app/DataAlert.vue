<!-- Tells of lost data and offers the last good backup, or tells that backing up has failed. -->
<script setup lang="ts">
import { ElAlert, ElButton } from 'element-plus'
import { computed, onMounted } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useBackups } from '#renderer/stores/backups.ts'
import { inWords, moment } from '#renderer/ui/format.ts'

const backups = useBackups()
const recovery = computed(() => backups.alerts?.recovery)
onMounted(backups.loadAlerts)
</script>

<template>
  <ElAlert v-if="recovery" class="no-print alert" type="error" show-icon :closable="false">
    <strong>{{ recovery.setAsideIn ? t('backups.damaged') : t('backups.missing') }}</strong>
    {{ recovery.setAsideIn && t('backups.setAside', { folder: recovery.setAsideIn }) }}
    <div class="toolbar">
      <ElButton
        v-if="recovery.backup"
        type="primary"
        :loading="backups.isBusy"
        @click="backups.restore(recovery.backup.name)"
      >
        {{ t('backups.restoreLast', { when: moment(recovery.backup.madeAt) }) }}
      </ElButton>
      <span v-else>{{ t('backups.noneGood') }}</span>
      <ElButton @click="backups.decline">{{ t('backups.decline') }}</ElButton>
    </div>
  </ElAlert>
  <ElAlert
    v-else-if="backups.alerts?.problem"
    class="no-print alert"
    type="warning"
    show-icon
    :title="`${t('backups.failed')} ${inWords(backups.alerts.problem)}`"
  />
</template>

<style scoped>
.alert {
  flex: none;
  overflow-wrap: anywhere;
}
.toolbar {
  margin-top: 6px;
}
</style>
