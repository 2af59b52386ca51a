<script setup lang="ts">
import { maskedCode } from '#shared/gift-cards'

defineProps<{ card: { id: number; lastFour: string } }>()
</script>

<template>
  <NuxtLink
    :to="`/admin/gift-cards/${card.id}`"
    class="font-medium whitespace-nowrap text-highlighted hover:underline"
  >
    {{ card.lastFour ? maskedCode(card.lastFour) : `#${card.id}` }}
  </NuxtLink>
</template>
