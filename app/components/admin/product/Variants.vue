<script setup lang="ts">
import { variantTitle } from '#shared/catalog'
import type { ProductValues } from '#shared/schemas/products'

const values = defineModel<ProductValues>({ required: true })
const { t } = useI18n()

const labels = {
  price: t('catalog.price'),
  compareAt: t('admin.variants.compareAt'),
  stock: t('admin.products.stock'),
  sku: t('product.sku'),
  imageUrl: t('admin.variants.picture'),
  backorder: t('admin.variants.backorder'),
}
const titleOf = (variant: { options: string[] }) =>
  variantTitle(variant.options.filter(Boolean)) || t('admin.variants.only')
const labelOf = (field: keyof typeof labels, variant: { options: string[] }) =>
  `${labels[field]}, ${titleOf(variant)}`

const pictures = computed(() => [
  { value: null, label: '–' },
  ...[
    ...new Set([
      ...values.value.images.map(image => image.url),
      ...values.value.variants.flatMap(variant => variant.imageUrl ?? []),
    ]),
  ].map((value, index) => ({ value, label: String(index + 1) })),
])

function copyDown(field: 'price' | 'stock') {
  for (const variant of values.value.variants) variant[field] = values.value.variants[0]![field]
}
</script>

<template>
  <AdminPanel :title="$t('admin.variants.title')">
    <template v-if="values.variants.length > 1" #actions>
      <div class="flex flex-wrap gap-1">
        <UButton
          color="neutral"
          variant="ghost"
          size="sm"
          :label="$t('admin.variants.samePrice')"
          @click="copyDown('price')"
        />
        <UButton
          color="neutral"
          variant="ghost"
          size="sm"
          :label="$t('admin.variants.sameStock')"
          @click="copyDown('stock')"
        />
      </div>
    </template>
    <div class="relative overflow-x-auto">
      <table class="w-full min-w-2xl text-left text-sm [&_:is(th,td)]:p-1">
        <thead class="text-muted">
          <tr class="*:font-medium">
            <th>{{ $t('admin.stock.variant') }}</th>
            <th
              v-for="(label, field) in labels"
              :key="field"
              :class="field === 'sku' ? 'w-44' : 'w-28'"
            >
              {{ label }}
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="(variant, index) in values.variants" :key="index">
            <th scope="row" class="font-medium text-highlighted">
              <bdi>{{ titleOf(variant) }}</bdi>
            </th>
            <td v-for="field in ['price', 'compareAt', 'stock'] as const" :key="field">
              <FormField :name="`variants.${index}.${field}`">
                <FormDecimal
                  v-model="variant[field]"
                  :digits="field === 'stock' ? 0 : undefined"
                  :aria-label="labelOf(field, variant)"
                />
              </FormField>
            </td>
            <td>
              <FormField :name="`variants.${index}.sku`">
                <input
                  v-model="variant.sku"
                  class="control"
                  :aria-label="labelOf('sku', variant)"
                />
              </FormField>
            </td>
            <td>
              <FormSelect
                v-model="variant.imageUrl"
                :items="pictures"
                :aria-label="labelOf('imageUrl', variant)"
              />
            </td>
            <td>
              <input
                v-model="variant.backorder"
                type="checkbox"
                class="size-4"
                :aria-label="labelOf('backorder', variant)"
              />
            </td>
            <td class="w-0">
              <button
                v-if="values.variants.length > 1"
                type="button"
                class="icon-button size-8 text-base"
                :aria-label="$t('admin.variants.remove', { name: titleOf(variant) })"
                @click="values.variants.splice(index, 1)"
              >
                <Icon name="i-lucide-trash-2" />
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p class="text-sm text-muted">{{ $t('admin.variants.help') }}</p>
  </AdminPanel>
</template>
