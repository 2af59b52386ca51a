<script setup lang="ts">
import { saleInput, type SaleInput } from '#shared/schemas/discounts'
import { isForAll } from '#shared/catalog/scope'
import { RATE_DIGITS } from '#shared/pricing/tax'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'discounts' })

type SaleRow = ListItem<'/api/admin/sales'>

const NEW_SALE: SaleInput = {
  name: '',
  // Empty, since a sale that is saved as it starts reaches every product at once.
  rate: Number.NaN,
  startsOn: null,
  endsOn: null,
  categoryIds: [],
  productIds: [],
}
const NAMES_IN_ROW = 3

const { t } = useI18n()
const { percent, day } = useFormat()
const shop = useShopStore()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/sales', {
  query: pagination.query,
})
pagination.track(data)

function save(body: SaleInput, sale?: SaleRow) {
  if (sale) return $fetch(`/api/admin/sales/${sale.id}`, { method: 'PUT', body })
  return $fetch('/api/admin/sales', { method: 'POST', body })
}

function remove(id: number) {
  return $fetch(`/api/admin/sales/${id}`, { method: 'DELETE' })
}

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(saleInput, {
  initial: (sale?: SaleRow) => sale ?? NEW_SALE,
  submit: save,
  rows: () => data.value?.items,
})
provideCatalogNames(() => editedRow.value?.names)

function formatScope(sale: SaleRow): string {
  if (isForAll(sale)) return t('nav.all')

  const names = [...sale.names.categories, ...sale.names.products]
    .map(item => item.name)
    .filter(Boolean)
  const more = names.length > NAMES_IN_ROW ? ', …' : ''
  return names.slice(0, NAMES_IN_ROW).join(', ') + more || t('admin.scope.deleted')
}

const columns: Column<SaleRow>[] = [
  {
    key: 'name',
    label: t('admin.name'),
    render: row => h('b', { class: 'font-medium text-highlighted' }, row.name),
  },
  { key: 'rate', label: t('totals.discount'), render: row => percent(row.rate) },
  { key: 'names', label: t('admin.products.title'), wide: true, render: formatScope },
  { key: 'state', label: t('admin.status') },
  {
    key: 'startsOn',
    label: t('admin.discounts.startsOn'),
    sort: true,
    wide: true,
    render: row => row.startsOn && day(row.startsOn),
  },
  {
    key: 'endsOn',
    label: t('admin.discounts.endsOn'),
    sort: true,
    wide: true,
    render: row => row.endsOn && day(row.endsOn),
  },
]
const actions = editAndDelete<SaleRow>('discounts', edit, remove)
</script>

<template>
  <AdminPage :title="$t('admin.sales.title')" :intro="$t('admin.sales.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.sales.new')" :action="edit" />
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :describe="row => row.name"
      @retry="refresh"
    >
      <template #state="{ row }"><AppStatus :status="row.state" /></template>
    </AdminTable>
    <AdminEditor button-only :editor :title="editedRow?.name ?? $t('admin.sales.new')">
      <FormText
        v-model="values.name"
        name="name"
        :label="$t('admin.name')"
        :help="$t('admin.sales.nameHelp')"
      />
      <FormNumber
        v-model="values.rate"
        name="rate"
        :digits="RATE_DIGITS"
        :label="$t('admin.discounts.kinds.percent')"
      />
      <AdminFieldScope v-model="values" />
      <AdminFieldDays v-model="values" />
      <p class="text-sm text-muted">
        {{ $t('admin.sales.daysHelp', { timeZone: shop.info.timeZone }) }}
      </p>
    </AdminEditor>
  </AdminPage>
</template>
