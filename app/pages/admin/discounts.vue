<script setup lang="ts">
import { DISCOUNT_KINDS } from '#shared/pricing'
import { discountInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'discounts' })

const { t } = useI18n()
const { money, percent, day } = useFormat()
const store = useDiscountsStore()
type Row = (typeof store.items)[number]

const { values, row, edit, editor } = useRecordForm(discountInput, {
  initial: (row?: Row) =>
    row ?? {
      code: '',
      kind: 'percent' as const,
      value: 10_000,
      minimum: null,
      startsOn: null,
      endsOn: null,
      maxUses: null,
    },
  submit: (data, row) => store.save(data, row?.id),
})

const kinds = choices(DISCOUNT_KINDS, 'admin.discounts.kinds')
const columns: Column<Row>[] = [
  {
    key: 'code',
    label: t('admin.discounts.code'),
    sort: true,
    render: row => h('b', { class: 'font-medium text-highlighted' }, row.code),
  },
  {
    key: 'value',
    label: t('totals.discount'),
    render: ({ kind, value }) =>
      kind === 'shipping'
        ? t('admin.discounts.kinds.shipping')
        : (kind === 'percent' ? percent : money)(value),
  },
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
    render: ({ uses, maxUses }) => (maxUses ? `${uses} / ${maxUses}` : uses),
  },
]
</script>

<template>
  <AdminPage :title="$t('admin.discounts.title')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.discounts.new')" :action="edit" />
    </template>
    <AdminTable
      :store
      :columns
      :actions="editAndDelete<Row>('discounts', edit, store.remove)"
      :filters="[{ name: 'kind', label: $t('admin.anyKind'), choices: kinds }]"
      :describe="row => row.code"
    >
      <template #state="{ row: { state } }"><AppStatus :status="state" /></template>
    </AdminTable>
    <AdminEditor :editor :title="row?.code ?? $t('admin.discounts.new')">
      <FormText
        v-model="values.code"
        name="code"
        :label="$t('admin.discounts.code')"
        autocapitalize="characters"
      />
      <FormField name="kind" :label="$t('admin.kind')">
        <FormSelect v-model="values.kind" :items="kinds" @change="values.value = 0" />
      </FormField>
      <FormNumber
        v-if="values.kind !== 'shipping'"
        :key="values.kind"
        v-model="values.value"
        name="value"
        :digits="values.kind === 'percent' ? 3 : undefined"
        :label="$t(`admin.discounts.kinds.${values.kind}`)"
      />
      <FormNumber
        v-model="values.minimum"
        name="minimum"
        :label="$t('admin.discounts.minimum')"
        optional
      />
      <div class="grid grid-cols-2 gap-4">
        <FormField name="startsOn" :label="$t('admin.discounts.startsOn')" optional>
          <FormDay v-model="values.startsOn" />
        </FormField>
        <FormField name="endsOn" :label="$t('admin.discounts.endsOn')" optional>
          <FormDay v-model="values.endsOn" />
        </FormField>
      </div>
      <FormNumber
        v-model="values.maxUses"
        name="maxUses"
        :digits="0"
        :label="$t('admin.discounts.maxUses')"
        optional
      />
    </AdminEditor>
  </AdminPage>
</template>
