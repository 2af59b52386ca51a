<script setup lang="ts">
import { toWeightSteps } from '#shared/catalog/measures'
import { shippingInput, type ShippingInput } from '#shared/schemas/shipping'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'settings' })

type ShippingRow = ListItem<'/api/admin/shipping'>

const NEW_METHOD: ShippingInput = { name: '', countries: [], price: 0, freeAbove: null }

const { t } = useI18n()
const { money, country } = useFormat()
const shop = useShopStore()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/shipping', {
  query: pagination.query,
})
pagination.track(data)

function save(body: ShippingInput, method?: ShippingRow) {
  if (method) return $fetch(`/api/admin/shipping/${method.id}`, { method: 'PUT', body })
  return $fetch('/api/admin/shipping', { method: 'POST', body })
}

function remove(id: number) {
  return $fetch(`/api/admin/shipping/${id}`, { method: 'DELETE' })
}

const unit = shop.info.weightUnit

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(shippingInput, {
  initial: (method?: ShippingRow) => method ?? NEW_METHOD,
  submit: save,
  rows: () => data.value?.items,
})

/** A country with regions shows how many of them. */
function listCountries({ countries, regions }: ShippingRow): string {
  const codes = new Set([...countries, ...regions.map(region => region.slice(0, 2))])
  const names = [...codes].map(code => {
    const count = regions.filter(region => region.startsWith(code)).length
    return count > 0 ? `${country(code)} (${count})` : country(code)
  })
  return names.join(', ') || t('admin.shipping.everywhere')
}

function weight(grams: number): string {
  const amount = unit === 'oz' ? toWeightSteps(grams, unit) / 10 : grams
  return `${amount} ${unit}`
}

function formatWeights({ minWeight, maxWeight }: ShippingRow): string {
  if (maxWeight === null) return minWeight ? `≥ ${weight(minWeight)}` : ''
  return minWeight ? `${weight(minWeight)} – ${weight(maxWeight)}` : `≤ ${weight(maxWeight)}`
}

const columns: Column<ShippingRow>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'countries', label: t('admin.shipping.countries'), render: listCountries },
  { key: 'maxWeight', label: t('admin.shipping.weight'), wide: true, render: formatWeights },
  {
    key: 'price',
    label: t('catalog.price'),
    sort: true,
    numeric: true,
    render: row => money(row.price),
  },
  {
    key: 'freeAbove',
    label: t('admin.shipping.freeAbove'),
    numeric: true,
    wide: true,
    render: row => (row.freeAbove === null ? '' : money(row.freeAbove)),
  },
]
const actions = editAndDelete<ShippingRow>('settings', edit, remove)
</script>

<template>
  <AdminPage :title="$t('totals.shipping')" :intro="$t('admin.shipping.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.shipping.new')" :action="edit" />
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
      <template #name="{ row }">
        <bdi>{{ row.name }}</bdi>
        <span class="block text-xs text-muted md:hidden">{{ formatWeights(row) }}</span>
        <NuxtLink
          v-if="row.lacksPlace"
          to="/admin/settings#tax"
          class="block text-warning underline"
        >
          {{ $t('admin.shipping.lacksPlace') }}
        </NuxtLink>
      </template>
    </AdminTable>
    <AdminEditor button-only :editor :title="editedRow?.name ?? $t('admin.shipping.new')">
      <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
      <FormCheck
        v-model="values.pickup"
        :label="$t('order.pickup')"
        :description="$t('admin.shipping.pickupHelp')"
      />
      <FormText
        v-model="values.deliveryTime"
        name="deliveryTime"
        :label="$t('admin.shipping.deliveryTime')"
        :help="$t('admin.shipping.deliveryTimeHelp')"
        optional
      />
      <AdminShippingPlaces v-model="values" />
      <div class="grid grid-cols-2 gap-4">
        <FormField name="minWeight" :label="$t('admin.shipping.minWeight', { unit })" optional>
          <FormWeight v-model="values.minWeight" />
        </FormField>
        <FormField name="maxWeight" :label="$t('admin.shipping.maxWeight', { unit })" optional>
          <FormWeight v-model="values.maxWeight" />
        </FormField>
      </div>
      <FormNumber v-model="values.price" name="price" :label="$t('catalog.price')" />
      <FormNumber
        v-model="values.freeAbove"
        name="freeAbove"
        :label="$t('admin.shipping.freeAbove')"
        :help="$t('admin.shipping.freeHelp')"
        optional
      />
    </AdminEditor>
  </AdminPage>
</template>
