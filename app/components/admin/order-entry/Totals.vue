<script setup lang="ts">
import type { StaffQuote } from '#shared/api'

const { quote } = defineProps<{ quote?: StaffQuote; warning?: string }>()
const chosenMethodId = defineModel<number | null>()

const { money } = useFormat()
const shop = useShopStore()

// The last quote stays in sight while the next is awaited.
const shown = shallowRef(quote)
watch(
  () => quote,
  () => {
    shown.value = quote ?? shown.value
  },
)

const methods = computed(() => {
  const offered = shown.value?.shippingMethods ?? []
  return offered.map(({ id, name, price }) => ({ value: id, label: `${name} (${money(price)})` }))
})

const methodId = computed({
  get: () => chosenMethodId.value ?? shown.value?.shippingMethodId,
  set(id) {
    chosenMethodId.value = id
  },
})
</script>

<template>
  <FormField v-if="methods.length" name="shippingMethodId" :label="$t('totals.shipping')">
    <FormSelect v-model="methodId" :items="methods" />
  </FormField>
  <UAlert v-if="warning" role="status" color="warning" variant="subtle" :title="warning" />
  <OrderTotals
    v-else-if="shown"
    :totals="shown.totals"
    :taxes="shown.taxes"
    :not-shipped="shown.shippingMethodId === null"
    :tax-included="shop.info.pricesIncludeTax"
    :class="{ 'blur-xs': !quote }"
    :aria-busy="!quote"
  />
  <p v-else class="text-sm text-muted">{{ $t('admin.orderEntry.noTotal') }}</p>
</template>
