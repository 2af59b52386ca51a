<script setup lang="ts">
const WEB_ADDRESS = /^https?:\/\/\S+$/

const { tracking } = defineProps<{ tracking: string }>()
const isLink = computed(() => WEB_ADDRESS.test(tracking))
</script>

<template>
  <a v-if="isLink" :href="tracking" rel="noreferrer" target="_blank" class="link">
    {{ $t('order.track') }}
  </a>
  <p v-else-if="tracking">{{ $t('order.tracking', { tracking }) }}</p>
</template>
