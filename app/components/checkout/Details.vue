<script setup lang="ts">
import type { OrderValues } from '#shared/schemas/checkout'

defineProps<{
  countries: string[]
  needsShipping: boolean
  onlyDownloads: boolean
  exemptsBusinesses: boolean
}>()
const values = defineModel<OrderValues>({ required: true })

const { user } = useAuth()

const hasBillingAddress = computed({
  get: () => Boolean(values.value.billingAddress),
  set(isWanted) {
    values.value.billingAddress = isWanted ? emptyAddress(values.value.address.country) : null
  },
})

const asksForVatNumber = computed(() => {
  const { address, billingAddress, vatNumber } = values.value
  return Boolean(address.company || billingAddress?.company || vatNumber)
})
</script>

<template>
  <NuxtLink v-if="!user" to="/login?redirect=/checkout" class="link inline-block text-sm">
    {{ $t('checkout.signIn') }}
  </NuxtLink>
  <FormText
    v-model="values.email"
    name="email"
    type="email"
    :label="$t('auth.email')"
    autocomplete="email"
  />
  <LazyCheckoutTaxPlace v-if="onlyDownloads" v-model="values.address" :countries />
  <FormAddress v-else v-model="values.address" :countries />
  <FormCheck
    v-if="user && !onlyDownloads"
    v-model="values.saveAddress"
    :label="$t('checkout.saveAddress')"
  />

  <FormCheck
    v-if="needsShipping || onlyDownloads || hasBillingAddress"
    v-model="hasBillingAddress"
    :label="onlyDownloads ? $t('downloads.billing') : $t('checkout.otherBilling')"
  />
  <fieldset v-if="values.billingAddress" class="min-w-0">
    <legend class="mb-3 font-medium text-highlighted">{{ $t('order.billTo') }}</legend>
    <FormAddress v-model="values.billingAddress" name="billingAddress" section="billing" />
  </fieldset>

  <FormText
    v-if="asksForVatNumber || exemptsBusinesses"
    v-model="values.vatNumber"
    name="vatNumber"
    :label="$t('order.vatNumber')"
    :help="exemptsBusinesses ? $t('checkout.vat.help') : undefined"
    autocomplete="off"
    optional
  />
  <FormTextarea v-model="values.note" name="note" :label="$t('order.note')" optional />
</template>
