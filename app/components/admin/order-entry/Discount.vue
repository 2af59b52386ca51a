<script setup lang="ts">
import { RATE_DIGITS } from '#shared/pricing/tax'
import type { NewOrderValues } from '#shared/schemas/order-entry'

const discount = defineModel<NewOrderValues['discount']>()
const shop = useShopStore()

const kinds = [
  { value: 'percent' as const, label: '%' },
  { value: 'amount' as const, label: shop.info.currency },
]
const kind = ref<'percent' | 'amount'>('percent')
const value = ref<number | null>(null)

// The same number means something else in the other unit.
watch(kind, () => {
  value.value = null
})
watch(value, () => {
  discount.value = value.value === null ? null : { kind: kind.value, value: value.value }
})
</script>

<template>
  <div class="flex items-end gap-2">
    <FormNumber
      :key="kind"
      v-model="value"
      name="discount.value"
      :digits="kind === 'percent' ? RATE_DIGITS : undefined"
      :label="$t('admin.orderEntry.orderDiscount')"
      class="flex-1"
    />
    <FormField name="discount.kind" class="w-24">
      <FormSelect v-model="kind" :items="kinds" :aria-label="$t('admin.orderEntry.discountUnit')" />
    </FormField>
  </div>
</template>
