<script setup lang="ts">
import { ADJUSTMENT_REASONS, variantTitle } from '#shared/catalog'
import { adjustmentInput } from '#shared/schemas/products'

definePageMeta({
  layout: 'admin',
  permission: 'products:read',
  validate: ({ params }) => Number(params.id) > 0,
})

const { t } = useI18n()
const { time } = useFormat()
const store = useStockStore()
const id = Number(useRoute().params.id)
const { data, error, refresh } = await useFetch(`/api/admin/products/${id}`)
const product = required(data, error)

const counted = computed(() =>
  product.value.values.variants
    .filter(variant => variant.stock !== null)
    .map(({ id, options, stock }) => ({
      value: id,
      label: `${variantTitle(options) || product.value.values.name} (${stock})`,
    })),
)

const { values, edit, editor } = useRecordForm(adjustmentInput, {
  initial: () => ({
    variantId: counted.value[0]?.value ?? 0,
    change: 1,
    reason: 'received' as const,
    note: '',
  }),
  submit: store.adjust,
})

const columns: Column<(typeof store.items)[number]>[] = [
  { key: 'at', label: t('admin.when'), render: row => time(row.at) },
  { key: 'title', label: t('admin.stock.variant') },
  {
    key: 'change',
    label: t('admin.stock.change'),
    numeric: true,
    render: ({ change }) => (change > 0 ? `+${change}` : change),
  },
  {
    key: 'reason',
    label: t('admin.stock.reason'),
    render: row => `${t(`admin.stock.reasons.${row.reason}`)} ${row.note}`,
  },
  { key: 'actor', label: t('admin.who'), wide: true },
]
</script>

<template>
  <AdminPage
    :title="$t('admin.stock.title')"
    :back="{ to: `/admin/products/${id}`, label: product.values.name }"
  >
    <template v-if="counted.length" #actions>
      <div v-can="'products:write'">
        <AppButton icon="i-lucide-diff" :label="$t('admin.stock.adjust')" :action="edit" />
      </div>
    </template>
    <AdminTable
      :store
      :columns
      :fixed="{ product: String(id) }"
      :searchable="false"
      :describe="row => row.title"
    />
    <AdminEditor :editor :title="$t('admin.stock.adjust')" @done="refresh">
      <FormField name="variantId" :label="$t('admin.stock.variant')">
        <FormSelect v-model="values.variantId" :items="counted" />
      </FormField>
      <FormNumber
        v-model="values.change"
        name="change"
        :digits="0"
        :label="$t('admin.stock.change')"
        :help="$t('admin.stock.changeHelp')"
      />
      <FormField name="reason" :label="$t('admin.stock.reason')">
        <FormSelect
          v-model="values.reason"
          :items="choices(ADJUSTMENT_REASONS, 'admin.stock.reasons')"
        />
      </FormField>
      <FormText v-model="values.note" name="note" :label="$t('admin.note')" optional />
    </AdminEditor>
  </AdminPage>
</template>
