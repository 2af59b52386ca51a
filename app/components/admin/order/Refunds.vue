<script setup lang="ts">
import type { StaffOrder } from '#shared/api'

defineProps<{ refunds: StaffOrder['refunds'] }>()
const { money, time } = useFormat()
</script>

<template>
  <AdminPanel :title="$t('admin.orders.refunds')">
    <ul class="space-y-3 text-sm">
      <li
        v-for="{ id, state, amount, tax, toGiftCards, toCredit, reason, createdAt } in refunds"
        :key="id"
      >
        <p class="flex flex-wrap items-center justify-between gap-2 text-highlighted">
          {{ $t('admin.orders.refundSum', { total: money(amount), tax: money(tax) }) }}
          <AppStatus :status="state" />
        </p>
        <p v-if="toGiftCards && state !== 'failed'">
          {{ $t('admin.orders.toGiftCards', { amount: money(toGiftCards) }) }}
        </p>
        <p v-if="toCredit">{{ $t('admin.orders.toCredit', { amount: money(toCredit) }) }}</p>
        <p class="text-muted">
          {{ time(createdAt) }}
          <template v-if="reason">· {{ reason }}</template>
        </p>
      </li>
    </ul>
  </AdminPanel>
</template>
