<script setup lang="ts">
import type { StaffOrder } from '#shared/api'

defineProps<{ cards: StaffOrder['giftCards'] }>()
const { money } = useFormat()
</script>

<template>
  <AdminPanel :title="$t('admin.giftCards.title')">
    <ul class="space-y-3 text-sm">
      <li
        v-for="card in cards"
        :key="card.id"
        class="flex flex-wrap items-start justify-between gap-2"
      >
        <div class="min-w-0">
          <AdminGiftCardLink :card />
          <p class="text-muted wrap-anywhere">{{ card.email }}</p>
        </div>
        <p class="flex items-center gap-2 tabular-nums">
          <AdminGiftCardStatus :card />
          {{ money(card.balance) }}
        </p>
      </li>
    </ul>
  </AdminPanel>
</template>
