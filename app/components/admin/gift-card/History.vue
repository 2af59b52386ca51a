<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { orderLabel } from '#shared/orders/order'

defineProps<{ history: GetResponse<'/api/admin/gift-cards/:id'>['history'] }>()
const { money, time } = useFormat()
</script>

<template>
  <AdminPanel :title="$t('admin.orders.history')">
    <ul class="space-y-3 text-sm">
      <li
        v-for="{ id, reason, amount, note, actor, at, order } in history"
        :key="id"
        class="flex justify-between gap-3"
      >
        <div class="min-w-0">
          <p class="text-highlighted">
            {{ $t(`admin.giftCards.events.${reason}`) }}
            <NuxtLink v-if="order" :to="`/admin/orders/${order.id}`" class="link">
              {{ orderLabel(order) }}
            </NuxtLink>
          </p>
          <p class="text-muted wrap-anywhere">
            {{ [time(at), actor, note].filter(Boolean).join(' · ') }}
          </p>
        </div>
        <p v-if="amount" class="tabular-nums">{{ money(amount) }}</p>
      </li>
    </ul>
  </AdminPanel>
</template>
