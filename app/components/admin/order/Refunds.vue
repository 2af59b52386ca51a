<script setup lang="ts">
import type { StaffOrder } from '#shared/api'

defineProps<{ refunds: StaffOrder['refunds'] }>()
const { money, time } = useFormat()
</script>

<template>
  <AdminPanel :title="$t('admin.orders.refunds')">
    <ul class="space-y-3 text-sm">
      <li v-for="{ id, state, amount, tax, reason, createdAt, ...ways } in refunds" :key="id">
        <p class="flex flex-wrap items-center justify-between gap-2 text-highlighted">
          <span v-if="ways.fromExchange">
            {{ $t('admin.orders.fromExchange', { amount: money(ways.fromExchange) }) }}
          </span>
          <span v-else>
            {{ $t('admin.orders.refundSum', { total: money(amount), tax: money(tax) }) }}
          </span>
          <AppStatus :status="state" />
        </p>
        <p v-if="ways.toGiftCards && state !== 'failed'">
          {{ $t('admin.orders.toGiftCards', { amount: money(ways.toGiftCards) }) }}
        </p>
        <p v-if="ways.toCredit">
          {{ $t('admin.orders.toCredit', { amount: money(ways.toCredit) }) }}
        </p>
        <p v-if="ways.toExchange">{{ $t('admin.orders.toExchange') }}</p>
        <p v-if="ways.toOriginal && state !== 'failed'">
          {{ $t('admin.orders.toOriginal', { amount: money(ways.toOriginal) }) }}
        </p>
        <p class="text-muted">
          {{ time(createdAt) }}
          <template v-if="reason">· {{ reason }}</template>
        </p>
      </li>
    </ul>
  </AdminPanel>
</template>
