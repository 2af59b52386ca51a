<script setup lang="ts">
import { shippingInput } from '#shared/schemas/settings'
import { fold } from '#shared/text'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const { money, country } = useFormat()
const countries = useCountries()
const store = useShippingStore()
type Row = (typeof store.items)[number]

const { values, row, edit, editor } = useRecordForm(shippingInput, {
  initial: (row?: Row) => row ?? { name: '', countries: [], price: 0, freeAbove: null },
  submit: (data, row) => store.save(data, row?.id),
})
const findCountry = (text: string) =>
  countries.value.filter(
    ({ value, label }) =>
      !values.value.countries.includes(value) && fold(label).includes(fold(text)),
  )

const columns: Column<Row>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  {
    key: 'countries',
    label: t('admin.shipping.countries'),
    render: row => row.countries.map(country).join(', ') || t('admin.shipping.everywhere'),
  },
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
</script>

<template>
  <AdminPage :title="$t('totals.shipping')" :intro="$t('admin.shipping.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.shipping.new')" :action="edit" />
    </template>
    <AdminTable
      :store
      :columns
      :actions="editAndDelete<Row>('settings', edit, store.remove)"
      :describe="row => row.name"
    />
    <AdminEditor :editor :title="row?.name ?? $t('admin.shipping.new')">
      <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
      <FormField
        name="countries"
        :label="$t('admin.shipping.countries')"
        :help="$t('admin.shipping.countriesHelp')"
      >
        <AdminChips v-model="values.countries" :describe="country" />
        <AdminPicker
          :model-value="null"
          :search="findCountry"
          :describe="item => item.label"
          :label="$t('admin.shipping.countries')"
          @update:model-value="$event && values.countries.push($event.value)"
        />
      </FormField>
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
