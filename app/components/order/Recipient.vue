<script setup lang="ts">
import type { Recipient } from '#shared/gift-cards'

// Whom a gift card is for.
const { recipient } = defineProps<{ recipient: Recipient }>()
const person = computed(() => [recipient.name, recipient.email].filter(Boolean).join(', '))
</script>

<template>
  <div class="text-muted wrap-anywhere">
    <p v-if="person">{{ $t('giftCard.for', { person }) }}</p>
    <p
      v-if="recipient.message"
      dir="auto"
      class="text-left whitespace-pre-line italic"
      v-text="recipient.message"
    />
  </div>
</template>
