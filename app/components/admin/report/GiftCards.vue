<script setup lang="ts">
import type { Period } from '#shared/schemas/reports'

const { period } = defineProps<{ period: Period }>()

const { t } = useI18n()
const { money } = useFormat()
const { data, error, refresh } = await useFetch('/api/admin/reports/gift-cards', {
  query: computed(() => period),
})

const headings = [t('admin.giftCards.title'), t('admin.orders.amount')]

/** Empty for a shop that has no gift cards. */
const rows = computed(() => {
  const { owedBefore = 0, owed = 0, rows: changes = [] } = data.value ?? {}
  if (owedBefore === 0 && changes.length === 0) return []

  return [
    [t('admin.reports.owedBefore'), money(owedBefore)],
    ...changes.map(({ reason, amount }) => [t(`admin.giftCards.events.${reason}`), money(amount)]),
    [t('admin.reports.owed'), money(owed)],
  ]
})

const help = computed(() =>
  t('admin.reports.giftCardsHelp', { blocked: money(data.value?.blockedToday ?? 0) }),
)
</script>

<template>
  <AppError v-if="error" :error @retry="refresh" />
  <AdminReportTable
    v-else-if="rows.length"
    report="gift-cards"
    :title="$t('admin.reports.giftCards')"
    :help
    :period
    :headings
    :rows
  />
</template>
