<script setup lang="ts">
defineProps<{ tracking: string }>()
</script>

<template>
  <a
    v-if="/^https?:\/\/\S+$/.test(tracking)"
    :href="tracking"
    rel="noreferrer"
    target="_blank"
    class="link"
  >
    {{ $t('order.track') }}
  </a>
  <p v-else-if="tracking">{{ $t('order.tracking', { tracking }) }}</p>
</template>
