<script setup lang="ts">
import type { ProductValues } from '#shared/schemas/products'

const values = defineModel<ProductValues>({ required: true })

const { t } = useI18n()
const { can } = useAuth()
const shop = useShopStore()

const shippingLabels = {
  weight: t('admin.variants.weight', { unit: shop.info.weightUnit }),
  measure: t('admin.variants.measure'),
  barcode: t('admin.variants.barcode'),
}
const showsCost = can('dashboard:read')
const labels: Record<string, string> = showsCost
  ? { ...shippingLabels, cost: t('admin.stockroom.cost') }
  : shippingLabels

const hasFiles = computed(() => values.value.variants.some(variant => variant.fileIds?.length))

function copyFirstWeight() {
  const { weight } = values.value.variants[0]!
  for (const variant of values.value.variants) variant.weight = weight
}
</script>

<template>
  <AdminPanel :title="$t('admin.variants.shipping')">
    <template v-if="values.variants.length > 1" #actions>
      <UButton
        color="neutral"
        variant="ghost"
        size="sm"
        :label="$t('admin.variants.sameWeight')"
        @click="copyFirstWeight"
      />
    </template>
    <FormCheck
      v-model="values.needsShipping"
      :label="$t('admin.products.needsShipping')"
      :description="hasFiles ? $t('admin.products.filesNotShipped') : undefined"
    />
    <AdminProductVariantTable
      v-slot="{ variant, index, labelOf }"
      :variants="values.variants"
      :labels
    >
      <td class="w-36">
        <FormField :name="`variants.${index}.weight`">
          <FormWeight v-model="variant.weight" :aria-label="labelOf('weight')" />
        </FormField>
      </td>
      <td class="w-52">
        <AdminProductMeasure
          v-model="variant.measure"
          :name="`variants.${index}.measure`"
          :label="labelOf('measure')"
        />
      </td>
      <td class="w-52">
        <FormField :name="`variants.${index}.barcode`">
          <input v-model="variant.barcode" class="control" :aria-label="labelOf('barcode')" />
        </FormField>
      </td>
      <td v-if="showsCost" class="w-28 min-w-22">
        <FormField :name="`variants.${index}.cost`">
          <FormDecimal v-model="variant.cost" :aria-label="labelOf('cost')" />
        </FormField>
      </td>
    </AdminProductVariantTable>
    <p class="text-sm text-muted">{{ $t('admin.variants.shippingHelp') }}</p>
    <AdminProductVariantTaxes v-model="values.variants" />
  </AdminPanel>
</template>
