<script setup lang="ts">
import type { Product, Variant } from '#shared/api'

const FEW_UNITS = 5

const { product, variant } = defineProps<{ product: Product; variant: Variant }>()

const { t } = useI18n()
const { day } = useFormat()

const isDownload = computed(() => variant.hasFiles && !variant.needsShipping)

const note = computed(() => {
  const { backorderOn, onBackorder, maxQuantity } = variant
  if (isDownload.value) return { text: t('downloads.instant'), color: 'text-success' }
  if (backorderOn)
    return { text: t('making.expected', { day: day(backorderOn) }), color: 'text-warning' }
  if (product.leadDays) return { text: t('making.days', product.leadDays), color: 'text-success' }
  if (onBackorder) return { text: t('product.backorder'), color: 'text-warning' }
  if (maxQuantity > FEW_UNITS) return { text: t('product.inStock'), color: 'text-success' }
  return { text: t('product.few', { count: maxQuantity }), color: 'text-warning' }
})
</script>

<template>
  <p class="stock-note" :class="note.color">{{ note.text }}</p>
</template>
