<script setup lang="ts">
import { RATE_DIGITS } from '#shared/pricing'
import { taxInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const { percent, country } = useFormat()
const countries = useCountries()
const store = useTaxesStore()

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(taxInput, {
  initial: (tax?: TaxRow) => tax ?? { country: '', region: '', rate: 0 },
  submit: (data, tax) => store.save(data, tax?.id),
})

function placeOf(tax: TaxRow): string {
  return `${country(tax.country)} ${tax.region}`.trim()
}

const columns: Column<TaxRow>[] = [
  { key: 'country', label: t('address.country'), sort: true, render: row => country(row.country) },
  { key: 'region', label: t('address.region') },
  {
    key: 'rate',
    label: t('admin.taxes.rate'),
    sort: true,
    numeric: true,
    render: row => percent(row.rate),
  },
]
const actions = editAndDelete<TaxRow>('settings', edit, store.remove)
</script>

<template>
  <AdminPage :title="$t('admin.taxes.title')" :intro="$t('admin.taxes.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.taxes.new')" :action="edit" />
    </template>
    <AdminTable :store :columns :actions :describe="placeOf" />
    <AdminEditor :editor :title="editedRow ? placeOf(editedRow) : $t('admin.taxes.new')">
      <FormField name="country" :label="$t('address.country')">
        <AdminSelectMenu
          v-model="values.country"
          :items="countries"
          :label="$t('address.country')"
        />
      </FormField>
      <FormText
        v-model="values.region"
        name="region"
        :label="$t('address.region')"
        :help="$t('admin.taxes.regionHelp')"
        optional
      />
      <FormNumber
        v-model="values.rate"
        name="rate"
        :digits="RATE_DIGITS"
        :label="$t('admin.taxes.rate')"
      />
    </AdminEditor>
  </AdminPage>
</template>
