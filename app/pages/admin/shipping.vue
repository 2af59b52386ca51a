<script setup lang="ts">
import { shippingInput, type ShippingInput } from '#shared/schemas/settings'
import { fold } from '#shared/text'

definePageMeta({ layout: 'admin', permission: 'settings' })

const NEW_METHOD: ShippingInput = { name: '', countries: [], price: 0, freeAbove: null }

const { t } = useI18n()
const { money, country } = useFormat()
const countries = useCountries()
const store = useShippingStore()

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(shippingInput, {
  initial: (method?: ShippingRow) => method ?? NEW_METHOD,
  submit: (data, method) => store.save(data, method?.id),
})

function findCountries(text: string): Choice[] {
  const notYetAdded = countries.value.filter(({ value }) => !values.value.countries.includes(value))
  return notYetAdded.filter(({ label }) => fold(label).includes(fold(text)))
}

function addCountry(choice: Choice | null) {
  if (choice) values.value.countries.push(choice.value)
}

function listCountries(method: ShippingRow): string {
  if (method.countries.length === 0) return t('admin.shipping.everywhere')
  return method.countries.map(country).join(', ')
}

const columns: Column<ShippingRow>[] = [
  { key: 'name', label: t('admin.name'), sort: true },
  { key: 'countries', label: t('admin.shipping.countries'), render: listCountries },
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
const actions = editAndDelete<ShippingRow>('settings', edit, store.remove)
</script>

<template>
  <AdminPage :title="$t('totals.shipping')" :intro="$t('admin.shipping.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.shipping.new')" :action="edit" />
    </template>
    <AdminTable :store :columns :actions :describe="row => row.name" />
    <AdminEditor :editor :title="editedRow?.name ?? $t('admin.shipping.new')">
      <FormText v-model="values.name" name="name" :label="$t('admin.name')" />
      <FormField
        name="countries"
        :label="$t('admin.shipping.countries')"
        :help="$t('admin.shipping.countriesHelp')"
      >
        <AdminChips v-model="values.countries" :describe="country" />
        <AdminPicker
          :model-value="null"
          :search="findCountries"
          :describe="choice => choice.label"
          :label="$t('admin.shipping.countries')"
          @update:model-value="addCountry"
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
