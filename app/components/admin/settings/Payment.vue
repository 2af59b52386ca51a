<script setup lang="ts">
import type { SettingsInput } from '#shared/schemas/settings'

defineProps<{ acceptsCards: boolean }>()
const values = defineModel<SettingsInput>({ required: true })
</script>

<template>
  <AdminPanel id="payment" :title="$t('checkout.payment')">
    <p class="text-sm text-muted">
      {{ acceptsCards ? $t('admin.settings.cardsOn') : $t('admin.settings.cardsOff') }}
      <NuxtLink to="/admin/connections" class="link">{{ $t('admin.connections.title') }}</NuxtLink>
    </p>
    <FormCheck v-model="values.offerTransfer" :label="$t('payment.transfer')" />
    <FormField name="offerCash">
      <FormCheck v-model="values.offerCash" :label="$t('payment.cash')" />
    </FormField>
    <FormNumber
      v-model="values.cancelUnpaidDays"
      name="cancelUnpaidDays"
      :digits="0"
      :label="$t('admin.settings.cancelUnpaidDays')"
      :help="$t('admin.settings.cancelUnpaidHelp')"
    />
    <FormText
      v-model="values.bankHolder"
      name="bankHolder"
      :label="$t('order.bankHolder')"
      :placeholder="values.name"
      optional
    />
    <div class="grid gap-4 sm:grid-cols-[2fr_1fr]">
      <FormText
        v-model="values.bankIban"
        name="bankIban"
        label="IBAN"
        :help="$t('admin.settings.ibanHelp')"
        optional
      />
      <FormText v-model="values.bankBic" name="bankBic" label="BIC" optional />
    </div>
    <FormTextarea
      v-model="values.paymentInstructions"
      name="paymentInstructions"
      :label="$t('admin.settings.instructions')"
      :help="$t('admin.settings.instructionsHelp')"
      optional
    />
  </AdminPanel>
</template>
