<script setup lang="ts">
import type { ImportLine } from './LineList.vue'

const { lines } = defineProps<{ lines: ImportLine[] }>()
const { t } = useI18n()

const warnings = computed(() => lines.filter(line => line.kind === 'warning'))
const errors = computed(() => lines.filter(line => line.kind === 'error'))

function toTab(value: string, tabLines: ImportLine[]) {
  const label = t(`admin.import.show.${value}`, { count: tabLines.length })
  return { value, label, lines: tabLines }
}

const tabs = computed(() => [
  toTab('all', lines),
  toTab('warning', warnings.value),
  toTab('error', errors.value),
])

const openTab = ref('all')

function showErrorsIfAny(errorCount: number) {
  openTab.value = errorCount > 0 ? 'error' : 'all'
}
watch(() => errors.value.length, showErrorsIfAny, { immediate: true })
</script>

<template>
  <UTabs v-model="openTab" :items="tabs" variant="link">
    <template #content="{ item }">
      <AppState :empty="!item.lines.length">
        <AdminImportLineList :lines="item.lines" />
        <template #empty>{{ $t('admin.dashboard.none') }}</template>
      </AppState>
    </template>
  </UTabs>
</template>
