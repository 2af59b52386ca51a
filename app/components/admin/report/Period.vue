<script setup lang="ts">
import { recentPeriods } from '#shared/periods'
import type { Period } from '#shared/schemas/reports'

const { today } = defineProps<{ today: string }>()
const period = defineModel<Period>({ required: true })

const groups = [
  recentPeriods(today, 1, 13),
  recentPeriods(today, 3, 5),
  recentPeriods(today, 12, 3),
]
const periods = groups.flat()
const names = groups.map(group => group.map(({ name }) => name))

const chosenName = computed({
  get: () =>
    periods.find(({ from, to }) => from === period.value.from && to === period.value.to)?.name ??
    '',
  set(chosen) {
    const { from, to } = periods.find(({ name }) => name === chosen)!
    period.value = { from, to }
  },
})

/** Typing a date goes through years such as 0002 on the way. */
function setDay(end: keyof Period, day?: string | null) {
  if (day && day >= '1970') period.value = { ...period.value, [end]: day }
}
</script>

<template>
  <AppFieldset class="flex flex-wrap items-center gap-2 text-sm text-muted">
    <USelect
      v-model="chosenName"
      :items="names"
      :placeholder="$t('admin.reports.ownDates')"
      :aria-label="$t('admin.dashboard.period')"
      icon="i-lucide-calendar"
      size="md"
      class="w-44"
    />
    <label v-for="end in ['from', 'to'] as const" :key="end" class="flex items-center gap-2">
      {{ $t(`admin.orders.${end}`) }}
      <FormDay
        :model-value="period[end]"
        size="md"
        class="w-auto"
        @update:model-value="setDay(end, $event)"
      />
    </label>
  </AppFieldset>
</template>
