<script setup lang="ts">
import type { StaffQuote } from '#shared/api'

const { quote } = defineProps<{ quote?: StaffQuote; warning?: string }>()
const chosenMethodId = defineModel<number | null>()

const { t } = useI18n()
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

const vatWarning = computed(() => {
  const status = quote?.vatStatus
  return status === 'invalid' || status === 'unknown'
    ? t(`admin.orderEntry.vat.${status}`)
    : undefined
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
    :payments="shown.payments"
    :due="shown.due"
    :exempt="shown.vatStatus === 'exempt'"
    :class="{ 'blur-xs': !quote }"
    :aria-busy="!quote"
  />
  <p v-else class="text-sm text-muted">{{ $t('admin.orderEntry.noTotal') }}</p>
  <p v-if="vatWarning" role="status" class="text-sm text-warning">{{ vatWarning }}</p>
</template>
