<script setup lang="ts">
import type { ProductValues, VariantValues } from '#shared/schemas/products'

const values = defineModel<ProductValues>({ required: true })
const { t } = useI18n()
const confirmRemoval = useVariantRemoval()

const labels = {
  price: t('catalog.price'),
  compareAt: t('admin.variants.compareAt'),
  stock: t('admin.products.stock'),
  sku: t('product.sku'),
  imageUrl: t('admin.variants.picture'),
  backorder: t('admin.variants.backorder'),
}
const NUMBER_FIELDS = [
  { field: 'price', digits: undefined },
  { field: 'compareAt', digits: undefined },
  { field: 'stock', digits: 0 },
] as const

const hasSeveral = computed(() => values.value.variants.length > 1)

/** The product's pictures, then any that only a variant has. */
const pictureUrls = computed(() => {
  const urls = new Set(values.value.images.map(image => image.url))
  for (const { imageUrl } of values.value.variants) {
    if (imageUrl) urls.add(imageUrl)
  }
  return [...urls]
})

// One dialog serves every row.
const picking = ref<{ variant: VariantValues; title: string }>()

function copyFromFirst(field: 'price' | 'stock') {
  const value = values.value.variants[0]![field]
  for (const variant of values.value.variants) variant[field] = value
}

async function remove(index: number) {
  const remaining = values.value.variants.toSpliced(index, 1)
  const confirmed = await confirmRemoval(values.value.variants, remaining)
  if (confirmed) values.value.variants = remaining
}
</script>

<template>
  <AdminPanel :title="$t('admin.variants.title')">
    <template v-if="hasSeveral" #actions>
      <div class="flex flex-wrap gap-1">
        <UButton
          color="neutral"
          variant="ghost"
          size="sm"
          :label="$t('admin.variants.samePrice')"
          @click="copyFromFirst('price')"
        />
        <UButton
          color="neutral"
          variant="ghost"
          size="sm"
          :label="$t('admin.variants.sameStock')"
          @click="copyFromFirst('stock')"
        />
      </div>
    </template>
    <AdminProductVariantTable
      v-slot="{ variant, index, title, labelOf }"
      :variants="values.variants"
      :labels
    >
      <td v-for="{ field, digits } in NUMBER_FIELDS" :key="field" class="w-24 min-w-22">
        <FormField :name="`variants.${index}.${field}`">
          <FormDecimal v-model="variant[field]" :digits :aria-label="labelOf(field)" />
        </FormField>
      </td>
      <td class="w-36">
        <FormField :name="`variants.${index}.sku`">
          <input
            v-model="variant.sku"
            :title="variant.sku ?? undefined"
            class="control text-ellipsis"
            :aria-label="labelOf('sku')"
          />
        </FormField>
      </td>
      <td class="w-16">
        <button
          type="button"
          class="block rounded-md"
          :aria-label="labelOf('imageUrl')"
          @click="picking = { variant, title: labelOf('imageUrl') }"
        >
          <AppPicture :src="variant.imageUrl" class="size-10 rounded-md" />
        </button>
      </td>
      <td class="w-20">
        <input
          v-model="variant.backorder"
          type="checkbox"
          class="block size-4"
          :aria-label="labelOf('backorder')"
        />
      </td>
      <td class="w-0">
        <button
          v-if="hasSeveral"
          type="button"
          class="icon-button size-8 text-base"
          :aria-label="$t('admin.variants.remove', { name: title })"
          @click="remove(index)"
        >
          <Icon name="i-lucide-trash-2" />
        </button>
      </td>
    </AdminProductVariantTable>
    <LazyAdminProductPictureChoice
      v-if="picking"
      v-model="picking.variant.imageUrl"
      :title="picking.title"
      :urls="pictureUrls"
      @close="picking = undefined"
    />
    <p class="text-sm text-muted">{{ $t('admin.variants.help') }}</p>
  </AdminPanel>
</template>
