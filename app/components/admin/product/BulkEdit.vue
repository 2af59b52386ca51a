<script setup lang="ts">
import { changedPrice } from '#shared/catalog/price-change'
import { bulkChange, type BulkChange } from '#shared/schemas/products'
import { STANDARD_CLASS } from '#shared/pricing/tax'
import type { ProductRow } from '#shared/api'

const { products } = defineProps<{ products: ProductRow[] }>()

const RATE_DIGITS = 3
const MAX_NAMED = 5

/** How each kind of change starts. NaN shows as an empty field, which no schema accepts. */
const BLANKS = {
  price: { kind: 'percent', value: NaN },
  category: { kind: 'add', id: NaN },
  tags: { kind: 'add', names: [] },
  taxClass: STANDARD_CLASS,
  sizeChartId: null,
} satisfies BulkChange
type Field = keyof typeof BLANKS

const { t } = useI18n()
const { money } = useFormat()
const toast = useToast()
const categories = useCategoriesStore()

const fields = choices(
  ['price', 'category', 'tags', 'taxClass', 'sizeChartId'] as const,
  'admin.bulk.fields',
)
const priceKinds = choices(['percent', 'amount', 'set'] as const, 'admin.bulk.price')
const categoryKinds = choices(['add', 'move', 'remove'] as const, 'admin.bulk.category')
const tagKinds = choices(['add', 'remove'] as const, 'admin.bulk.tags')

const field = ref<Field>('price')
const category = ref<{ id: number; path: string } | null>(null)

const { values, edit, editor } = useRecordForm(bulkChange, {
  initial: () => ({ [field.value]: BLANKS[field.value] }),
  async submit(change) {
    const ids = products.map(product => product.id)
    const body = { ...change, ids }
    const { changed, refused } = await $fetch('/api/admin/product-changes', {
      method: 'POST',
      body,
    })
    if (refused.length === 0) return

    const title = t('admin.table.done', { done: changed, count: ids.length })
    const description = refused
      .slice(0, MAX_NAMED)
      .map(({ message }) => message)
      .join(' ')
    toast.add({ title, description, color: 'warning', duration: 0 })
  },
})

/** The first few, each by its lowest price. */
const preview = computed(() => {
  const change = editor.form.valid.value ? values.value.price : undefined
  if (!change) return []

  const priced = products.filter(product => product.price !== null).slice(0, MAX_NAMED)
  return priced.map(({ id, name, price }) => ({
    id,
    name,
    prices: `${money(price!)} → ${money(changedPrice(price, change)!)}`,
  }))
})

function open() {
  category.value = null
  edit()
}
watch(field, open)

// Ten percent is not ten dollars, so another kind starts empty.
function clearPrice() {
  if (values.value.price) values.value.price.value = NaN
}

watch(category, () => {
  if (values.value.category && category.value) values.value.category.id = category.value.id
})
</script>

<template>
  <div>
    <AppButton icon="i-lucide-pencil" :label="$t('admin.bulk.title')" :action="open" />
    <AdminEditor
      button-only
      :editor
      :title="$t('admin.bulk.title')"
      :description="$t('admin.table.selected', { count: products.length })"
    >
      <FormField name="field" :label="$t('admin.activity.what')">
        <FormSelect v-model="field" :items="fields" />
      </FormField>

      <template v-if="values.price">
        <FormField name="price.kind" :label="$t('admin.bulk.how')">
          <FormSelect v-model="values.price.kind" :items="priceKinds" @change="clearPrice" />
        </FormField>
        <FormNumber
          :key="values.price.kind"
          v-model="values.price.value"
          name="price.value"
          :digits="values.price.kind === 'percent' ? RATE_DIGITS : undefined"
          :label="$t(`admin.bulk.value.${values.price.kind}`)"
          :help="$t('admin.bulk.priceHelp')"
        />
        <ul v-if="preview.length" class="space-y-1 rounded-lg bg-muted p-3 text-sm">
          <li v-for="{ id, name, prices } in preview" :key="id" class="flex justify-between gap-3">
            <bdi class="truncate">{{ name }}</bdi>
            <span class="shrink-0 tabular-nums">{{ prices }}</span>
          </li>
        </ul>
      </template>

      <template v-if="values.category">
        <FormField name="category.kind" :label="$t('admin.bulk.how')">
          <FormSelect v-model="values.category.kind" :items="categoryKinds" />
        </FormField>
        <FormField name="category.id" :label="$t('admin.bulk.fields.category')">
          <AdminFieldPicker
            v-model="category"
            :search="categories.find"
            :describe="({ path }) => path"
            :label="$t('admin.bulk.fields.category')"
          />
        </FormField>
      </template>

      <template v-if="values.tags">
        <FormField name="tags.kind" :label="$t('admin.bulk.how')">
          <FormSelect v-model="values.tags.kind" :items="tagKinds" />
        </FormField>
        <AdminProductTags v-model="values.tags.names" name="tags.names" />
      </template>

      <AdminProductTaxClass v-if="field === 'taxClass'" v-model="values.taxClass" />
      <AdminProductSizeChart v-if="field === 'sizeChartId'" v-model="values.sizeChartId" />
    </AdminEditor>
  </div>
</template>
