<script setup lang="ts">
import { ADJUSTMENT_REASONS, variantTitle } from '#shared/catalog/products'
import { adjustmentInput, type AdjustmentInput } from '#shared/schemas/products'
import type { ListItem } from '#shared/api'

definePageMeta({ layout: 'admin', permission: 'products:read', validate: hasIdParam })

type StockMoveRow = ListItem<'/api/admin/products/:id/stock'>

const { t } = useI18n()
const { time } = useFormat()
const id = Number(useRoute().params.id)

const productRequest = await useFetch(`/api/admin/products/${id}`)
const product = required(productRequest.data, productRequest.error)

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch(`/api/admin/products/${id}/stock`, {
  query: pagination.query,
})
pagination.track(data)

/** The variants whose stock is counted. */
const variantChoices = computed(() => {
  const { name, variants } = product.value.values
  const counted = variants.filter(variant => variant.stock !== null)
  return counted.map(variant => {
    const title = variantTitle(variant.options) || name
    return { value: variant.id, label: `${title} (${variant.stock})` }
  })
})
const reasonChoices = choices(ADJUSTMENT_REASONS, 'admin.stock.reasons')

function newAdjustment(): AdjustmentInput {
  const [firstVariant] = variantChoices.value
  return { variantId: firstVariant?.value ?? 0, change: 1, reason: 'received', note: '' }
}

const { values, edit, editor } = useRecordForm(adjustmentInput, {
  initial: newAdjustment,
  submit: body => $fetch('/api/admin/stock', { method: 'POST', body }),
})

function formatChange({ change }: StockMoveRow): string {
  return change > 0 ? `+${change}` : String(change)
}

function describeReason({ reason, note }: StockMoveRow): string {
  return `${t(`admin.stock.reasons.${reason}`)} ${note}`
}

const columns: Column<StockMoveRow>[] = [
  { key: 'at', label: t('admin.when'), render: row => time(row.at) },
  { key: 'title', label: t('admin.stock.variant') },
  { key: 'change', label: t('admin.stock.change'), numeric: true, render: formatChange },
  { key: 'reason', label: t('admin.stock.reason'), render: describeReason },
  { key: 'actor', label: t('admin.who'), wide: true },
]
</script>

<template>
  <AdminPage
    :title="$t('admin.stock.title')"
    :intro="product.values.name"
    :back="{ to: `/admin/products/${id}`, label: product.values.name }"
  >
    <template v-if="variantChoices.length" #actions>
      <div v-can="'stock:write'">
        <AppButton icon="i-lucide-diff" :label="$t('admin.stock.adjust')" :action="edit" />
      </div>
    </template>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :searchable="false"
      :describe="row => row.title"
      @retry="refresh"
    />
    <AdminEditor :editor :title="$t('admin.stock.adjust')">
      <FormField name="variantId" :label="$t('admin.stock.variant')">
        <USelect v-model="values.variantId" :items="variantChoices" class="w-full" />
      </FormField>
      <FormNumber
        v-model="values.change"
        name="change"
        :digits="0"
        :label="$t('admin.stock.change')"
        :help="$t('admin.stock.changeHelp')"
      />
      <FormField name="reason" :label="$t('admin.stock.reason')">
        <USelect v-model="values.reason" :items="reasonChoices" class="w-full" />
      </FormField>
      <FormText v-model="values.note" name="note" :label="$t('admin.note')" optional />
    </AdminEditor>
  </AdminPage>
</template>
