<script setup lang="ts">
import type { Period } from '#shared/schemas/reports'

/** A shop with a rate for each postcode has thousands. */
const ROWS_SHOWN = 200

const { period } = defineProps<{ period: Period }>()

const { t } = useI18n()
const { money, percent, country } = useFormat()
const { data, error, refresh } = await useFetch('/api/admin/reports/tax', {
  query: computed(() => period),
})

const headings = [
  t('admin.reports.place'),
  t('totals.tax'),
  t('admin.reports.base'),
  t('admin.orders.amount'),
]

function placeOf(row: { country: string; region: string }): string {
  return [country(row.country), row.region].filter(Boolean).join(', ')
}

const rows = computed(() => {
  if (!data.value) return []
  const taxed = data.value.rows
    .slice(0, ROWS_SHOWN)
    .map(row => [
      placeOf(row),
      `${row.name} ${percent(row.rate)}`,
      money(row.base),
      money(row.amount),
    ])
  const untaxed = data.value.untaxed.map(row => [
    placeOf(row),
    t('admin.taxes.none'),
    money(row.base),
    '–',
  ])
  const exempt = data.value.businesses
    .slice(0, ROWS_SHOWN)
    .map(row => [
      country(row.country),
      t('admin.reports.exempt', { number: row.vatNumber }),
      money(row.base),
      '–',
    ])
  return [...taxed, ...untaxed, ...exempt]
})

const help = computed(() => {
  const count = Math.max(data.value?.rows.length ?? 0, data.value?.businesses.length ?? 0)
  return count > ROWS_SHOWN
    ? t('admin.reports.firstOf', { shown: ROWS_SHOWN, count })
    : t('admin.reports.taxHelp')
})

const totals = computed(() => {
  const { sales = 0, tax = 0 } = data.value?.totals ?? {}
  return [
    { label: t('admin.reports.net'), amount: sales - tax },
    { label: t('totals.tax'), amount: tax },
    { label: t('admin.dashboard.sales'), amount: sales },
  ]
})
</script>

<template>
  <AppError v-if="error" :error @retry="refresh" />
  <template v-else>
    <div class="grid gap-4 sm:grid-cols-3">
      <UCard v-for="{ label, amount } in totals" :key="label">
        <p class="text-sm text-muted">{{ label }}</p>
        <p class="text-2xl font-semibold text-highlighted tabular-nums">{{ money(amount) }}</p>
      </UCard>
    </div>
    <p v-if="data?.totals.giftCards" class="text-sm text-muted">
      {{ $t('admin.reports.besideSales', { amount: money(data.totals.giftCards) }) }}
    </p>
    <AdminReportTable report="tax" :title="$t('admin.reports.tax')" :help :period :headings :rows />
  </template>
</template>
