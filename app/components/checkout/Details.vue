<script setup lang="ts">
import type * as z from 'zod'
import type { orderInput } from '#shared/schemas/checkout'

defineProps<{ countries: string[]; needsShipping: boolean; exemptsBusinesses: boolean }>()
const values = defineModel<z.input<typeof orderInput>>({ required: true })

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
  <FormAddress v-model="values.address" :countries />
  <FormCheck v-if="user" v-model="values.saveAddress" :label="$t('checkout.saveAddress')" />

  <FormCheck
    v-if="needsShipping || hasBillingAddress"
    v-model="hasBillingAddress"
    :label="$t('checkout.otherBilling')"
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
