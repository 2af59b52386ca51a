<script setup lang="ts">
import type { Period } from '#shared/schemas/reports'

const { period } = defineProps<{ period: Period }>()

const { t } = useI18n()
const { money } = useFormat()
const { data, error, refresh } = await useFetch('/api/admin/reports/products', {
  query: computed(() => period),
})

const headings = [
  t('admin.name'),
  t('cart.quantity'),
  t('admin.reports.net'),
  t('totals.tax'),
  t('admin.dashboard.sales'),
  t('admin.reports.margin'),
]

const rows = computed(() =>
  (data.value?.rows ?? []).map(({ name, units, sales, tax, margin }) => [
    name,
    String(units),
    money(sales - tax),
    money(tax),
    money(sales),
    margin === null ? '–' : money(margin),
  ]),
)

const help = computed(() => {
  const [shown, count] = [rows.value.length, data.value?.count ?? 0]
  return count > shown
    ? t('admin.reports.firstOf', { shown, count })
    : t('admin.reports.productsHelp')
})
</script>

<template>
  <AppError v-if="error" :error @retry="refresh" />
  <AdminReportTable
    v-else
    report="products"
    :title="$t('admin.reports.products')"
    :help
    :period
    :headings
    :rows
  >
    <p v-if="data?.count" class="text-sm text-highlighted">
      {{
        $t('admin.reports.marginSum', {
          margin: money(data.margin),
          uncosted: money(data.uncosted),
        })
      }}
    </p>
  </AdminReportTable>
</template>
