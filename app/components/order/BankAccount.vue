<script setup lang="ts">
import type { Order } from '#shared/api'

defineProps<{ account: NonNullable<Order['bankAccount']>; token: string }>()
</script>

<template>
  <div class="flex flex-wrap items-start justify-between gap-4">
    <dl class="min-w-0 [&_dd]:mb-2 [&_dd]:text-highlighted [&_dd]:select-all [&_dt]:text-muted">
      <dt>{{ $t('order.bankHolder') }}</dt>
      <dd>{{ account.holder }}</dd>
      <dt>IBAN</dt>
      <dd>{{ account.iban }}</dd>
      <template v-if="account.bic">
        <dt>BIC</dt>
        <dd>{{ account.bic }}</dd>
      </template>
    </dl>
    <figure v-if="account.hasQrCode" class="w-40 text-center text-muted">
      <img :src="`/api/orders/${token}/transfer-code`" alt="" class="size-40 rounded-lg" />
      <figcaption class="mt-1">{{ $t('order.scan') }}</figcaption>
    </figure>
  </div>
</template>
