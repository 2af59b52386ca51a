<script setup lang="ts">
import { STANDARD_CLASS } from '#shared/pricing/tax'
import type { ProductValues } from '#shared/schemas/products'

const values = defineModel<ProductValues>({ required: true })

const { giftCard, finalSale, needsShipping, taxClass = STANDARD_CLASS } = values.value
const isUsed = Boolean(giftCard || finalSale || !needsShipping || taxClass !== STANDARD_CLASS)

const hasFiles = computed(() => values.value.variants.some(variant => variant.fileIds?.length))
</script>

<template>
  <AdminFold :title="$t('admin.products.selling')" :is-used>
    <FormCheck
      v-model="values.giftCard"
      :label="$t('admin.products.giftCard')"
      :description="$t('admin.products.giftCardHelp')"
    />
    <template v-if="!values.giftCard">
      <FormCheck
        v-model="values.needsShipping"
        :label="$t('admin.products.needsShipping')"
        :description="hasFiles ? $t('admin.products.filesNotShipped') : undefined"
      />
      <FormCheck
        v-model="values.finalSale"
        :label="$t('admin.products.finalSale')"
        :description="$t('admin.products.finalSaleHelp')"
      />
      <AdminProductTaxClass v-model="values.taxClass" />
    </template>
  </AdminFold>
</template>
