<script setup lang="ts">
import { DISCOUNT_KINDS } from '#shared/pricing/totals'
import { discountInput, type DiscountInput } from '#shared/schemas/discounts'
import { RATE_DIGITS } from '#shared/pricing/tax'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'discounts' })

type DiscountRow = ListItem<'/api/admin/discounts'>

const NEW_DISCOUNT: DiscountInput = {
  code: '',
  kind: 'percent',
  value: 10_000,
  minimum: null,
  startsOn: null,
  endsOn: null,
  maxUses: null,
}

const { t } = useI18n()
const { money, percent, day } = useFormat()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/discounts', {
  query: pagination.query,
})
pagination.track(data)

function save(body: DiscountInput, discount?: DiscountRow) {
  if (discount) return $fetch(`/api/admin/discounts/${discount.id}`, { method: 'PUT', body })
  return $fetch('/api/admin/discounts', { method: 'POST', body })
}

function remove(id: number) {
  return $fetch(`/api/admin/discounts/${id}`, { method: 'DELETE' })
}

const {
  values,
  row: editedRow,
  edit,
  editor,
} = useRecordForm(discountInput, {
  initial: (discount?: DiscountRow) => discount ?? NEW_DISCOUNT,
  submit: save,
  rows: () => data.value?.items,
})

provideCatalogNames(() => editedRow.value?.names)

const kindChoices = choices(DISCOUNT_KINDS, 'admin.discounts.kinds')
const valueDigits = computed(() => (values.value.kind === 'percent' ? RATE_DIGITS : undefined))

function chooseKind(kind: DiscountInput['kind']) {
  if (kind === values.value.kind) return
  values.value.kind = kind
  // A rate would be misread as an amount, and the other way round.
  values.value.value = 0
}

function formatValue({ kind, value }: DiscountRow): string {
  if (kind === 'percent') return percent(value)
  if (kind === 'amount') return money(value)
  return t('admin.discounts.kinds.shipping')
}

function formatUses({ uses, maxUses }: DiscountRow): string {
  return maxUses ? `${uses} / ${maxUses}` : String(uses)
}

const columns: Column<DiscountRow>[] = [
  {
    key: 'code',
    label: t('admin.discounts.code'),
    sort: true,
    render: row => h('b', { class: 'font-medium text-highlighted' }, row.code),
  },
  { key: 'value', label: t('totals.discount'), render: formatValue },
  { key: 'state', label: t('admin.status') },
  {
    key: 'endsOn',
    label: t('admin.discounts.endsOn'),
    sort: true,
    wide: true,
    render: row => row.endsOn && day(row.endsOn),
  },
  {
    key: 'uses',
    label: t('admin.discounts.uses'),
    sort: true,
    wide: true,
    numeric: true,
    render: formatUses,
  },
]
const filters: Filter[] = [{ name: 'kind', label: t('admin.anyKind'), choices: kindChoices }]
const actions = editAndDelete<DiscountRow>('discounts', edit, remove)
</script>

<template>
  <AdminPage :title="$t('admin.discounts.title')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.discounts.new')" :action="edit" />
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :actions
      :filters
      :describe="row => row.code"
      @retry="refresh"
    >
      <template #state="{ row }"><AppStatus :status="row.state" /></template>
    </AdminTable>
    <AdminEditor button-only :editor :title="editedRow?.code ?? $t('admin.discounts.new')">
      <FormText
        v-model="values.code"
        name="code"
        :label="$t('admin.discounts.code')"
        autocapitalize="characters"
      />
      <FormField name="kind" :label="$t('admin.kind')">
        <USelect
          :model-value="values.kind"
          :items="kindChoices"
          class="w-full"
          @update:model-value="chooseKind"
        />
      </FormField>
      <FormNumber
        v-if="values.kind !== 'shipping'"
        :key="values.kind"
        v-model="values.value"
        name="value"
        :digits="valueDigits"
        :label="$t(`admin.discounts.kinds.${values.kind}`)"
      />
      <FormCheck
        v-else
        v-model="values.coversAnyMethod"
        :label="$t('admin.discounts.coversAny')"
        :description="$t('admin.discounts.coversAnyHelp')"
      />
      <FormNumber
        v-model="values.minimum"
        name="minimum"
        :label="$t('admin.discounts.minimum')"
        optional
      />
      <AdminFieldScope v-model="values" />
      <AdminFieldDays v-model="values" />
      <FormNumber
        v-model="values.maxUses"
        name="maxUses"
        :digits="0"
        :label="$t('admin.discounts.maxUses')"
        optional
      />
      <FormCheck
        v-model="values.oncePerCustomer"
        :label="$t('admin.discounts.once')"
        :description="$t('admin.discounts.onceHelp')"
      />
    </AdminEditor>
  </AdminPage>
</template>
