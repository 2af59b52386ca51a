<script setup lang="ts">
import type { ProductValues, VariantValues } from '#shared/schemas/products'

const values = defineModel<ProductValues>({ required: true })

const COLUMNS = ['price', 'compareAt', 'stock', 'sku', 'barcode', 'weight']

const labels = useVariantLabels()
const confirmRemoval = useVariantRemoval()

const variants = computed(() => values.value.variants)
const taxClasses = useTaxClassChoices(() =>
  variants.value.flatMap(variant => variant.taxClass ?? []),
)

/** The product's pictures, then any that only a variant has. */
const pictureUrls = computed(() => {
  const urls = new Set(values.value.images.map(image => image.url))
  for (const { imageUrl } of variants.value) {
    if (imageUrl) urls.add(imageUrl)
  }
  return [...urls]
})

// One dialog serves every row, and many rows at once.
const picking = shallowRef<{ title: string; variants: VariantValues[] }>()

function pickPicture(title: string, chosenVariants: VariantValues[]) {
  picking.value = { title, variants: chosenVariants }
}

function setPicture(url: string | null) {
  for (const variant of picking.value!.variants) variant.imageUrl = url
}

async function remove(index: number) {
  const remaining = variants.value.toSpliced(index, 1)
  const confirmed = await confirmRemoval(variants.value, remaining)
  if (confirmed) values.value.variants = remaining
}
</script>

<template>
  <AdminProductSetForMany v-if="variants.length > 1" v-model="values" @pick-picture="pickPicture" />
  <AdminProductVariantPages v-slot="{ indexes }" :variants>
    <div class="@container text-sm">
      <div aria-hidden="true" class="variant-row pb-1 text-xs text-muted @max-4xl:hidden">
        <span>{{ $t('admin.stock.variant') }}</span>
        <span v-for="field in COLUMNS" :key="field">{{ labels[field] }}</span>
      </div>
      <ul class="divide-y divide-default border-t border-default">
        <AdminProductVariantRow
          v-for="index in indexes"
          :key="variants[index]!.id ?? `new ${index}`"
          v-model="values.variants[index]!"
          :index
          :is-only="variants.length === 1"
          :tax-classes
          @pick-picture="pickPicture($event, [variants[index]!])"
          @remove="remove(index)"
        />
      </ul>
    </div>
  </AdminProductVariantPages>
  <LazyAdminProductPictureChoice
    v-if="picking"
    :chosen="picking.variants[0]?.imageUrl"
    :title="picking.title"
    :urls="pictureUrls"
    @choose="setPicture"
    @close="picking = undefined"
  />
  <p class="text-sm text-muted">{{ $t('admin.variants.help') }}</p>
</template>
