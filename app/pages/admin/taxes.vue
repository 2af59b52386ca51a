<script setup lang="ts">
import { taxInput, type TaxInput } from '#shared/schemas/taxes'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'settings' })

type TaxRow = ReturnType<typeof toRow>

const LISTED_POSTAL_CODES = 3

/** A rate may have 40,000 postcodes. As one text, they get into the page's payload far sooner. */
function toRow(tax: ListItem<'/api/admin/taxes'>) {
  return { ...tax, postalCodes: tax.postalCodes.join('\n') }
}

function postalCodesOf(tax: TaxRow): string[] {
  return tax.postalCodes === '' ? [] : tax.postalCodes.split('\n')
}

const { t } = useI18n()
const { percent, country } = useFormat()
const shop = useShopStore()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/taxes', {
  query: pagination.query,
  transform: list => ({ ...list, items: list.items.map(toRow) }),
})
pagination.track(data)

function save(body: TaxInput, tax?: TaxRow) {
  if (tax) return $fetch(`/api/admin/taxes/${tax.id}`, { method: 'PUT', body })
  return $fetch('/api/admin/taxes', { method: 'POST', body })
}

function remove(id: number) {
  return $fetch(`/api/admin/taxes/${id}`, { method: 'DELETE' })
}

function newRate(): TaxInput {
  return { country: shop.info.country, region: '', rate: 0, priority: 1, shipping: null }
}

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(taxInput, {
  initial: (tax?: TaxRow) => (tax ? { ...tax, postalCodes: postalCodesOf(tax) } : newRate()),
  submit: save,
  rows: () => data.value?.items,
})

function titleOf(tax: TaxRow): string {
  return [tax.name, country(tax.country), tax.region].filter(Boolean).join(' ')
}

function listPostalCodes(tax: TaxRow): string {
  const postalCodes = postalCodesOf(tax)
  const listed = postalCodes.slice(0, LISTED_POSTAL_CODES).join(', ')
  const others = postalCodes.length - LISTED_POSTAL_CODES
  return others > 0 ? `${listed} (+${others})` : listed
}

function formatPriority({ priority, compound }: TaxRow): string {
  return compound ? `${priority} · ${t('admin.taxes.compound')}` : String(priority)
}

const columns: Column<TaxRow>[] = [
  { key: 'country', label: t('address.country'), sort: true },
  { key: 'region', label: t('address.region'), wide: true },
  { key: 'postalCodes', label: t('admin.taxes.postalCodes'), wide: true, render: listPostalCodes },
  { key: 'name', label: t('admin.name'), sort: true, wide: true },
  { key: 'taxClass', label: t('admin.taxes.class'), render: row => taxClassLabel(row.taxClass, t) },
  { key: 'priority', label: t('admin.taxes.priority'), wide: true, render: formatPriority },
  {
    key: 'rate',
    label: t('admin.taxes.rate'),
    sort: true,
    numeric: true,
    render: row => percent(row.rate),
  },
]
const actions = editAndDelete<TaxRow>('settings', edit, remove)
</script>

<template>
  <AdminPage :title="$t('admin.taxes.title')" :intro="$t('admin.taxes.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.taxes.new')" :action="edit" />
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :describe="titleOf"
      @retry="refresh"
    >
      <template #country="{ row }">
        {{ country(row.country) }}
        <span class="block text-xs text-muted md:hidden">
          {{ row.region }} {{ listPostalCodes(row) }}
        </span>
        <span v-if="row.hasUnknownRegion" class="block text-warning">
          {{ $t('admin.taxes.unknownRegion', { region: row.region }) }}
        </span>
      </template>
    </AdminTable>
    <AdminTaxTry :rates="data?.items" />
    <AdminEditor :editor :title="editedRow ? titleOf(editedRow) : $t('admin.taxes.new')">
      <AdminTaxFields v-model="values" />
    </AdminEditor>
  </AdminPage>
</template>
