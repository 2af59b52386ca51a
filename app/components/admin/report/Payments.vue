<script setup lang="ts">
import type { Period } from '#shared/schemas/reports'

const FIGURES = ['received', 'refunded', 'chargedBack', 'net'] as const

const { period } = defineProps<{ period: Period }>()

const { t } = useI18n()
const { money } = useFormat()
const { data, error, refresh } = await useFetch('/api/admin/reports/payments', {
  query: computed(() => period),
})

const headings = [
  t('checkout.payment'),
  ...FIGURES.map(figure => t(`admin.reports.money.${figure}`)),
]

const rows = computed(() =>
  (data.value?.rows ?? []).map(row => {
    const figures = FIGURES.map(figure => money(row[figure]))
    return [t(`paidBy.${row.method}`), ...figures]
  }),
)
</script>

<template>
  <AppError v-if="error" :error @retry="refresh" />
  <AdminReportTable
    v-else
    report="payments"
    :title="$t('admin.reports.payments')"
    :help="$t('admin.reports.paymentsHelp')"
    :period
    :headings
    :rows
  />
</template>
