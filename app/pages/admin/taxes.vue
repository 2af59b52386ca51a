<script setup lang="ts">
import { taxInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const { percent, country } = useFormat()
const countries = useCountries()
const store = useTaxesStore()
type Row = (typeof store.items)[number]

const { values, row, edit, editor } = useRecordForm(taxInput, {
  initial: (row?: Row) => row ?? { country: '', region: '', rate: 0 },
  submit: (data, row) => store.save(data, row?.id),
})

const describe = (rate: Row) => `${country(rate.country)} ${rate.region}`.trim()
const columns: Column<Row>[] = [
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
</script>

<template>
  <AdminPage :title="$t('admin.taxes.title')" :intro="$t('admin.taxes.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.taxes.new')" :action="edit" />
    </template>
    <AdminTable
      :store
      :columns
      :actions="editAndDelete<Row>('settings', edit, store.remove)"
      :describe
    />
    <AdminEditor :editor :title="row ? describe(row) : $t('admin.taxes.new')">
      <FormField name="country" :label="$t('address.country')">
        <FormSelect v-model="values.country" :items="countries" />
      </FormField>
      <FormText
        v-model="values.region"
        name="region"
        :label="$t('address.region')"
        :help="$t('admin.taxes.regionHelp')"
        optional
      />
      <FormNumber v-model="values.rate" name="rate" :digits="3" :label="$t('admin.taxes.rate')" />
    </AdminEditor>
  </AdminPage>
</template>
