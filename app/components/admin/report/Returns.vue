<script setup lang="ts">
import { fullName } from '#shared/catalog/products'
import type { Period } from '#shared/schemas/reports'

const { period } = defineProps<{ period: Period }>()

const { t } = useI18n()
const { data, error, refresh } = await useFetch('/api/admin/reports/returns', {
  query: computed(() => period),
})

const groupings = choices(['variant', 'product', 'reason'], 'admin.reports.returnsBy')
const grouping = ref('variant')

const headings = [
  t('admin.name'),
  t('cart.quantity'),
  t('admin.reports.exchanged'),
  t('admin.returns.damaged'),
]

const groups = computed(() => {
  const { rows = [], byProduct = [], byReason = [] } = data.value ?? {}
  const reasonName = (reason: string) => t(`returns.reasons.${reason}`)

  if (grouping.value === 'product') return byProduct
  if (grouping.value === 'reason')
    return byReason.map(row => ({ ...row, name: reasonName(row.name) }))
  return rows.map(row => ({
    ...row,
    name: `${fullName(row.name, row.title)}: ${reasonName(row.reason)}`,
  }))
})

const rows = computed(() =>
  groups.value.map(({ name, units, exchanged, damaged }) => [
    name,
    ...[units, exchanged, damaged].map(String),
  ]),
)
</script>

<template>
  <AppError v-if="error" :error @retry="refresh" />
  <AdminReportTable
    v-else
    report="returns"
    :title="$t('returns.list')"
    :help="$t('admin.reports.returnsHelp')"
    :period
    :headings
    :rows
  >
    <URadioGroup
      v-if="rows.length"
      v-model="grouping"
      :items="groupings"
      orientation="horizontal"
      :aria-label="$t('admin.reports.groupBy')"
      :ui="{ fieldset: 'flex-wrap gap-x-4' }"
    />
  </AdminReportTable>
</template>
