<script setup lang="ts">
import { variantTitle } from '#shared/catalog/products'
import type { DatedSale } from '#shared/catalog/dated-sales'
import type { VariantValues } from '#shared/schemas/products'

// The sales with dates that came with an import.
const { sales, variants } = defineProps<{
  sales: (DatedSale & { variantId: number })[]
  variants: VariantValues[]
}>()

const MAX_SHOWN = 10

const { t } = useI18n()
const { money, day } = useFormat()

const kept = computed(() => {
  const variantsById = new Map(variants.map(variant => [variant.id, variant]))
  return sales.flatMap(sale => {
    const variant = variantsById.get(sale.variantId)
    return variant && !variant.dropSale ? { sale, variant } : []
  })
})

function describe({ price, startsOn, endsOn }: DatedSale, { options }: VariantValues): string {
  const days = [startsOn, endsOn].map(date => (date ? day(date) : '…'))
  return `${variantTitle(options) || t('admin.variants.only')}: ${money(price)}, ${days.join(' – ')}`
}

function dropAll() {
  for (const { variant } of kept.value) variant.dropSale = true
}
</script>

<template>
  <AdminPanel v-if="kept.length" :title="$t('admin.products.sales')" class="text-sm">
    <ul>
      <li v-for="{ sale, variant } in kept.slice(0, MAX_SHOWN)" :key="sale.variantId">
        {{ describe(sale, variant) }}
      </li>
      <li v-if="kept.length > MAX_SHOWN">…</li>
    </ul>
    <p class="text-muted">{{ $t('admin.products.salesHelp') }}</p>
    <UButton
      color="neutral"
      variant="outline"
      :label="$t('admin.products.dropSales')"
      @click="dropAll"
    />
  </AdminPanel>
</template>
